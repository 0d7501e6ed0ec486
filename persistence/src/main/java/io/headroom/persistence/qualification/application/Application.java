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

/** One Capacity Market Unit's Application for Qualification in one auction: its draft, and its latest records. */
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

    /** Names it in a sentence: "Heron Point Peaker in T-4 2031/32". */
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

    /** The decision that counts in the auction. It stands until another is approved. */
    public @Nullable Decision approvedDecision() {
        return approvedDecision;
    }

    /** Nobody, once that user is no longer an operator. */
    public @Nullable Account assignee() {
        return assignee != null && assignee.isActive() && assignee.role().equals("OPERATOR") ? assignee : null;
    }

    /** How many concerns, replies, files and requests have come. */
    public int papers() {
        return papers;
    }

    /** The request under which it is being decided again, until that decision is approved. */
    public @Nullable ReviewRequest review() {
        return review;
    }

    public Grants grants() {
        return grants;
    }

    /** [A18] An amended timetable can put it later, but not sooner. Null if the released decision is not open to review. */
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

    /** Until the deadline for the review, where the applicant asked for the time. */
    public boolean awaitsEvidence(Instant now) {
        return awaitsReview() && requireNonNull(review).moreToCome() && isInReviewTime(now);
    }

    /** Whether its applicant could still challenge a decision that went against it. */
    public boolean mayChallenge(Instant now) {
        return mayAskForReview(now)
                && requireNonNull(releasedDecision).outcome().isAdverse();
    }

    /** Whether the company is waiting to hear the outcome of its review. */
    public boolean awaitsReview() {
        return review != null
                && review.decision().id() == requireNonNull(releasedDecision).id();
    }

    /** The operator whose decision is under review takes no further part. */
    public boolean bars(String subject) {
        return review != null && review.decision().decidedBySubject().equals(subject);
    }

    public boolean wasEnteredByOperator() {
        return submission != null && submission.isByOperator();
    }

    /** Those of its latest version. It must have one. */
    public Answers submittedAnswers() {
        return requireNonNull(submission).assessment().answers();
    }

    /** The figures with which the unit takes part. None, unless a final decision qualified it. */
    public Optional<Assessment> qualified() {
        return Optional.ofNullable(approvedDecision).map(Decision::assessment);
    }

    /** Those of its final decision. It must have qualified. */
    public Answers qualifiedAnswers() {
        return qualified().orElseThrow().answers();
    }

    /** Whether its latest decision would admit a unit that does not stand qualified. */
    public boolean isBeingAdmitted() {
        return qualified().isEmpty() && requireNonNull(decision).assessment() != null;
    }

    /** Whether it qualified with an Aggregated Generator Unit, and has not been regrouped since. */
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

    /** The figures as the company may know them: the released decision's, or else those it submitted. */
    public Optional<Assessment> assessmentForOwner() {
        return assessmentOf(releasedDecision);
    }

    /** The same for staff, who see a decision at once. */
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

    /** The status as the company may know it. An unreleased decision does not show. */
    public String standing() {
        if (awaitsReview()) {
            return "Under review";
        }
        if (releasedDecision != null && status.isLive()) {
            return (isFinal() ? "Final: " : "Provisional: ")
                    + releasedDecision.outcome().label().toLowerCase(Locale.ROOT);
        }
        return status.isLive() ? "Submitted" : status.label();
    }

    public void redraft(Map<String, String> fields) {
        draft.keySet().retainAll(fields.keySet());
        draft.putAll(fields);
    }

    /** A new version sets aside any decision on the last. */
    public void submitted(Submission latest) {
        submission = latest;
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

    /** It needs deciding again. What was released or approved stands until it is replaced. */
    public void reopen() {
        papers++;
        if (Transition.REOPEN.canStartAt(status)) {
            take(Transition.REOPEN);
        }
    }

    /** No adverse decision is released that was made without it. Says whether one was set aside. */
    public boolean paperCame() {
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
}
