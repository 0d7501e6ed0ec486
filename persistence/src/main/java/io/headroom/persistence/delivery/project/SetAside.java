package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The regulator's setting aside of a report's certificate, or of a settlement. What was set aside stays readable. */
@Entity
public class SetAside extends Stored {

    private @Nullable Long reportId;

    private @Nullable Long settlementId;

    private Instant at;

    private String takenBy;

    private String reasons;

    protected SetAside() {}

    public SetAside(@Nullable Long reportId, @Nullable Long settlementId, Instant at, String takenBy, String reasons) {
        this.reportId = reportId;
        this.settlementId = settlementId;
        this.at = at;
        this.takenBy = takenBy;
        this.reasons = reasons;
    }

    public @Nullable Long reportId() {
        return reportId;
    }

    public @Nullable Long settlementId() {
        return settlementId;
    }

    public Instant at() {
        return at;
    }

    public String takenBy() {
        return takenBy;
    }

    public String reasons() {
        return reasons;
    }
}
