package io.headroom.persistence.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.store.Stored;
import io.headroom.persistence.unit.MarketUnit;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import java.util.HashMap;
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

    /** The figures with which the unit takes part. None, unless a final decision qualified it. */
    public Optional<Assessment> qualified() {
        return Optional.ofNullable(approvedDecision).map(Decision::assessment);
    }

    /** Those of its final decision. It must have qualified. */
    public Answers qualifiedAnswers() {
        return qualified().orElseThrow().answers();
    }

    /** Whether its latest decision would admit a unit that stands rejected. */
    public boolean isBeingAdmittedLate() {
        return isFinallyRejected() && requireNonNull(decision).assessment() != null;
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
        if (releasedDecision != null) {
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

        status = Status.SUBMITTED;
    }

    public void withdraw() {
        decision = null;
        status = Status.WITHDRAWN;
    }

    public void decided(Decision latest) {
        decision = latest;
        status = Status.DECIDED;
    }

    void moveTo(Status next) {
        status = next;
        if (next == Status.RELEASED) {
            releasedDecision = decision;
        } else if (next == Status.APPROVED) {
            approvedDecision = decision;
        }
    }
}
