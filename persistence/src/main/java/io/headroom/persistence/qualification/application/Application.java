package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One Capacity Market Unit's Application for Qualification in one auction. It holds the company's draft and the status,
 * and points to the latest submission and decisions.
 *
 * <p>An operator decides an application, the decision is released to the company as provisional, and the regulator
 * approves it as final. {@link Transition} lists every change of status.
 */
@Entity
public class Application extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Auction auction;

    @ManyToOne(fetch = FetchType.LAZY)
    private MarketUnit marketUnit;

    @Enumerated(EnumType.STRING)
    private Status status = Status.DRAFT;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Submission submission;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Decision decision;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Decision releasedDecision;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Decision approvedDecision;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Account assignee;

    private int papers;
    private boolean draftIsSubmitted;
    private @Nullable Instant reviewBy;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable ReviewRequest review;

    @Embedded
    private Grants grants = Grants.NONE;

    @ElementCollection
    @CollectionTable(name = "draft_answer")
    @MapKeyColumn(name = "field")
    @Column(name = "typed")
    private Map<String, String> draft = new HashMap<>();

    protected Application() {}

    public Application(Auction auction, MarketUnit marketUnit) {
        this.auction = auction;
        this.marketUnit = marketUnit;
    }

    public Auction auction() {
        return auction;
    }

    public MarketUnit marketUnit() {
        return marketUnit;
    }

    /** Returns a name for the application to use in a sentence, such as "Heron Point Peaker in T-4 2031/32". */
    public String title() {
        return marketUnit.name() + " in " + auction.name();
    }

    public Status status() {
        return status;
    }

    public @Nullable Submission submission() {
        return submission;
    }

    public @Nullable Decision decision() {
        return decision;
    }

    public @Nullable Decision releasedDecision() {
        return releasedDecision;
    }

    /** Returns the final decision, which the auction uses. It stays in force until another decision is approved. */
    public @Nullable Decision approvedDecision() {
        return approvedDecision;
    }

    /** Returns the assigned operator, or null if there is none or that user is no longer an active operator. */
    public @Nullable Account assignee() {
        return assignee != null && assignee.isActive() && assignee.role().equals("OPERATOR") ? assignee : null;
    }

    /**
     * Returns how many concerns, replies, files and requests have arrived. A change in the count shows that there is
     * something new to consider.
     */
    public int papers() {
        return papers;
    }

    /**
     * Returns the request for review under which the application is being decided again. It is cleared when the new
     * decision is approved.
     */
    public @Nullable ReviewRequest review() {
        return review;
    }

    public Grants grants() {
        return grants;
    }

    /**
     * [A18] Returns the deadline for asking for a review, or null if the released decision is not open to review. An
     * amended timetable can make the deadline later, but not earlier.
     */
    public @Nullable Instant reviewDeadline() {
        return reviewBy == null
                ? null
                : Collections.max(List.of(reviewBy, auction.timetable().at(Milestone.REVIEWS_CLOSE)));
    }

    public boolean isInReviewTime(Instant now) {
        Instant deadline = reviewDeadline();
        return deadline != null && now.isBefore(deadline);
    }

    public boolean mayAskForReview(Instant now) {
        return !awaitsReview() && isInReviewTime(now);
    }

    /**
     * Whether the applicant asked for a review, said that more evidence would follow, and still has time to send it.
     */
    public boolean awaitsEvidence(Instant now) {
        return awaitsReview() && requireNonNull(review).moreToCome() && isInReviewTime(now);
    }

    /** Whether the released decision went against the applicant, who can still ask for a review. */
    public boolean mayChallenge(Instant now) {
        return mayAskForReview(now)
                && requireNonNull(releasedDecision).outcome().isAdverse();
    }

    /** Whether the company is waiting to hear the outcome of its review. */
    public boolean awaitsReview() {
        return review != null
                && review.decision().id() == requireNonNull(releasedDecision).id();
    }

    /**
     * Whether the user with this login subject made the decision that is under review, and so may take no further part.
     */
    public boolean bars(String subject) {
        return review != null && review.decision().decidedBySubject().equals(subject);
    }

    public boolean wasEnteredByOperator() {
        return submission != null && submission.isByOperator();
    }

    /** Returns the answers of the latest submitted version. The application must have been submitted. */
    public Answers submittedAnswers() {
        return requireNonNull(submission).assessment().answers();
    }

    /**
     * Returns the figures with which the unit takes part in the auction. It is empty unless a final decision qualified
     * the unit.
     */
    public Optional<Assessment> qualified() {
        return Optional.ofNullable(approvedDecision).map(Decision::assessment);
    }

    /** Returns the answers of the final decision. The unit must have qualified. */
    public Answers qualifiedAnswers() {
        return qualified().orElseThrow().answers();
    }

    /** Whether the latest decision would qualify a unit that no final decision has yet qualified. */
    public boolean isBeingAdmitted() {
        return qualified().isEmpty() && requireNonNull(decision).assessment() != null;
    }

    /**
     * Whether the application qualified with an Aggregated Generator Unit, and its Capacity Market Unit has not since
     * been emptied by regrouping.
     */
    public boolean hasMix() {
        return qualified().filter(decided -> decided.answers().isAggregated()).isPresent()
                && !marketUnit.units().isEmpty();
    }

    public boolean isFinallyRejected() {
        return approvedDecision != null && approvedDecision.assessment() == null;
    }

    /** Whether the decision that the company sees is the approved one. */
    public boolean isFinal() {
        return approvedDecision != null && releasedDecision != null && approvedDecision.id() == releasedDecision.id();
    }

    /**
     * Returns the figures that the company may see: those of the released decision, or else those that it submitted.
     */
    public Optional<Assessment> assessmentForOwner() {
        return assessmentOf(releasedDecision);
    }

    /**
     * Returns the figures that staff see: those of the latest decision, even if unreleased, or else those submitted.
     */
    public Optional<Assessment> assessmentForStaff() {
        return assessmentOf(decision);
    }

    private Optional<Assessment> assessmentOf(@Nullable Decision known) {
        if (!status.isLive()) {
            return Optional.empty();
        }
        return Optional.ofNullable(known == null ? requireNonNull(submission).assessment() : known.assessment());
    }

    /** What the company has typed, by field. */
    public Map<String, String> draft() {
        return new TreeMap<>(draft);
    }

    /** Returns the status in the words that the company sees. It does not reveal an unreleased decision. */
    public String statusForOwner() {
        if (awaitsReview()) {
            return "Under review";
        }
        if (releasedDecision != null && status.isLive()) {
            return (isFinal() ? "Final: " : "Provisional: ")
                    + releasedDecision.outcome().label().toLowerCase(Locale.ROOT);
        }
        return status.isLive() ? "Submitted" : status.label();
    }

    /** Whether the draft is known to be untouched since the company submitted it. If not, it may still say the same. */
    public boolean draftIsSubmitted() {
        return draftIsSubmitted;
    }

    public void draftSubmitted() {
        draftIsSubmitted = true;
    }

    public void redraft(Map<String, String> fields) {
        draftIsSubmitted = false;
        draft.keySet().retainAll(fields.keySet());
        draft.putAll(fields);
    }

    /** Records a new submitted version, which sets aside any decision on the previous version. */
    public void submitted(Submission latest) {
        submission = latest;
        draftIsSubmitted = false;
        decision = null;
        take(Transition.SUBMIT);
    }

    public void withdraw() {
        decision = null;
        review = null;
        reviewBy = null;
        take(Transition.WITHDRAW);
    }

    public void decided(Decision latest) {
        decision = latest;
        take(Transition.DECIDE);
    }

    public void assign(@Nullable Account operator) {
        assignee = operator;
    }

    public void grant(Grants ruled) {
        grants = ruled;
    }

    /**
     * Marks the application as needing a new decision. A decision that was released or approved stays in force until it
     * is replaced.
     */
    public void reopen() {
        papers++;
        if (Transition.REOPEN.canStartAt(status)) {
            take(Transition.REOPEN);
        }
    }

    /**
     * Records that a reply, a file or something else relevant has arrived. An unreleased adverse decision was made
     * without it, and so is set aside. Returns true if a decision was set aside.
     */
    public boolean materialReceived() {
        papers++;
        boolean setAside = Transition.SET_ASIDE.canStartAt(status)
                && requireNonNull(decision).outcome().isAdverse();
        if (setAside) {
            take(Transition.SET_ASIDE);
        }
        return setAside;
    }

    public void reviewAsked(ReviewRequest request) {
        review = request;
        reopen();
        if (assignee != null && bars(assignee.subject())) {
            assignee = null;
        }
    }

    public void extendReviewTime(Instant until) {
        reviewBy = until;
    }

    public void waiveReview() {
        reviewBy = null;
    }

    public void endReviews() {
        review = null;
        reviewBy = null;
    }

    void released(@Nullable Instant reviewUntil) {
        take(Transition.RELEASE);
        releasedDecision = decision;
        reviewBy = reviewUntil;
    }

    void sentBack() {
        take(Transition.SEND_BACK);
    }

    void approved() {
        take(Transition.APPROVE);
        approvedDecision = decision;
        endReviews();
    }

    private void take(Transition transition) {
        status = transition.from(status);
    }

    /** Whether the final decision leaves the unit any net capacity. */
    public boolean hasCapacityToOffer() {
        return qualified()
                .map(Assessment::figures)
                .filter(figures -> !figures.netExisting().plus(figures.netNew()).isZero())
                .isPresent();
    }
}
