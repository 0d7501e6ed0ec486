package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.setup.snapshot.Pack;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The System Operators' decision on one submitted version of an application. A decision is corrected by making a new
 * decision.
 */
@Entity
public class Decision extends Stored {
    /** Something that the checks had found when the decision was made. Only staff may read it. */
    @Embeddable
    public record Found(String title, String detail) {}

    private long applicationId;

    @ManyToOne(fetch = FetchType.LAZY)
    private Submission submission;

    @Enumerated(EnumType.STRING)
    private Outcome outcome;

    private String reasons;

    @ManyToOne(fetch = FetchType.LAZY)
    private Pack pack;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
    private @Nullable Assessment assessment;

    private Instant decidedAt;
    private String decidedBy;
    private String decidedBySubject;

    private boolean onReview;

    @Enumerated(EnumType.STRING)
    private @Nullable Ground ground;

    private @Nullable String discretion;

    @ElementCollection
    @CollectionTable(name = "decision_concern")
    @Column(name = "concern_id")
    private Set<Long> concernIds = new HashSet<>();

    @ElementCollection
    @CollectionTable(name = "decision_finding", joinColumns = @JoinColumn(name = "decision_id"))
    @OrderColumn(name = "position")
    private List<Found> findings = new ArrayList<>();

    private @Nullable String findingsReason;

    protected Decision() {}

    /** Creates a decision on the application's latest submission. The assessment is null for a rejection. */
    public Decision(
            Application application,
            Outcome outcome,
            String reasons,
            @Nullable Assessment assessment,
            Instant decidedAt,
            String decidedBy,
            String decidedBySubject) {
        this.applicationId = application.id();
        this.submission = requireNonNull(application.submission());
        this.pack = application.auction().initialPack();
        this.outcome = outcome;
        this.reasons = reasons;
        this.assessment = assessment;
        this.decidedAt = decidedAt;
        this.decidedBy = decidedBy;
        this.decidedBySubject = decidedBySubject;
        this.onReview = application.awaitsReview();
    }

    /**
     * Sets the concerns and the ground that a rejection or substitution rests on. Call it before the decision is
     * stored. Only a discretionary ground comes with an explanation of why discretion was used.
     */
    public void restOn(Set<Long> concerns, Ground kind, @Nullable String whyDiscretionWasUsed) {
        concernIds.addAll(concerns);
        ground = kind;
        discretion = whyDiscretionWasUsed;
    }

    /** Records the findings that the unit is qualified in spite of, and why. Call it before the decision is stored. */
    public void madeOver(List<Found> found, String reason) {
        findings.addAll(found);
        findingsReason = reason;
    }

    public List<Found> findings() {
        return List.copyOf(findings);
    }

    /** Returns the operator's reason for qualifying the unit over findings, or null if there were none. Only staff may read it. */
    public @Nullable String findingsReason() {
        return findingsReason;
    }

    public boolean onReview() {
        return onReview;
    }

    public @Nullable Ground ground() {
        return ground;
    }

    public @Nullable String discretion() {
        return discretion;
    }

    public boolean cites(long concernId) {
        return concernIds.contains(concernId);
    }

    public long applicationId() {
        return applicationId;
    }

    public Submission submission() {
        return submission;
    }

    public Outcome outcome() {
        return outcome;
    }

    public String reasons() {
        return reasons;
    }

    public Pack pack() {
        return pack;
    }

    public @Nullable Assessment assessment() {
        return assessment;
    }

    public Instant decidedAt() {
        return decidedAt;
    }

    public String decidedBy() {
        return decidedBy;
    }

    public String decidedBySubject() {
        return decidedBySubject;
    }
}
