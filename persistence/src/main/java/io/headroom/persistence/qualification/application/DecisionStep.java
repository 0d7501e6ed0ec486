package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A record that a decision was released to the applicant, sent back by the regulator, or approved. */
@Entity
public class DecisionStep extends Stored {
    private long decisionId;

    @Enumerated(EnumType.STRING)
    private Status status;

    private Instant at;
    private String takenBy;
    private @Nullable String reason;

    private @Nullable Instant reviewBy;

    protected DecisionStep() {}

    DecisionStep(
            Application application,
            Status status,
            Instant at,
            String takenBy,
            @Nullable String reason,
            @Nullable Instant reviewBy) {
        this.decisionId = requireNonNull(application.decision()).id();
        this.reviewBy = reviewBy;
        this.status = status;
        this.at = at;
        this.takenBy = takenBy;
        this.reason = reason;
    }

    public long decisionId() {
        return decisionId;
    }

    public Status status() {
        return status;
    }

    public Instant at() {
        return at;
    }

    public String takenBy() {
        return takenBy;
    }

    public @Nullable String reason() {
        return reason;
    }

    /** The deadline for a review that the applicant was given at release. */
    public @Nullable Instant reviewBy() {
        return reviewBy;
    }
}
