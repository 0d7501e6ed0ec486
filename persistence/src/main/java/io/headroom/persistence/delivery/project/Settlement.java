package io.headroom.persistence.delivery.project;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How an award was settled, at its Long Stop Date or before it: the MW terminated, if any, and the termination charge. A loss is proposed by one operator and confirmed by another. The award is known by its first entry. */
@Entity
public class Settlement extends Stored {

    private long entryId;

    @Enumerated(EnumType.STRING)
    private Cause cause;

    private @Nullable Long assessmentId;

    private @Nullable String proposedBy;

    private Instant confirmedAt;

    private String confirmedBy;

    private Megawatts terminated;

    private BigDecimal charge;

    private String working;

    protected Settlement() {}

    public Settlement(
            long entryId,
            Cause cause,
            @Nullable Long assessmentId,
            @Nullable String proposedBy,
            Instant confirmedAt,
            String confirmedBy,
            Megawatts terminated,
            BigDecimal charge,
            String working) {
        this.entryId = entryId;
        this.cause = cause;
        this.assessmentId = assessmentId;
        this.proposedBy = proposedBy;
        this.confirmedAt = confirmedAt;
        this.confirmedBy = confirmedBy;
        this.terminated = terminated;
        this.charge = charge;
        this.working = working;
    }

    public long entryId() {
        return entryId;
    }

    public Cause cause() {
        return cause;
    }

    public @Nullable Long assessmentId() {
        return assessmentId;
    }

    public @Nullable String proposedBy() {
        return proposedBy;
    }

    public Instant confirmedAt() {
        return confirmedAt;
    }

    public String confirmedBy() {
        return confirmedBy;
    }

    public Megawatts terminated() {
        return terminated;
    }

    public BigDecimal charge() {
        return charge;
    }

    public String working() {
        return working;
    }
}
