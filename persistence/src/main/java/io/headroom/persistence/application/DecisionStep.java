package io.headroom.persistence.application;

import io.headroom.persistence.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A decision's release, return or approval. */
@Entity
public class DecisionStep extends Stored {
    private long decisionId;

    @Enumerated(EnumType.STRING)
    private Status status;

    private Instant at;
    private String takenBy;
    private @Nullable String reason;

    protected DecisionStep() {}

    DecisionStep(long decisionId, Status status, Instant at, String takenBy, @Nullable String reason) {
        this.decisionId = decisionId;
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
}
