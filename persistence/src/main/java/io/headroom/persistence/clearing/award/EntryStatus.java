package io.headroom.persistence.clearing.award;

import io.headroom.core.delivery.Completion;
import io.headroom.core.delivery.EntryResult;
import io.headroom.core.delivery.Fate;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How much of a register entry had been delivered at one assessment. A status with a fate records the result at the
 * Long Stop Date, and is the entry's last status.
 */
@Entity
public class EntryStatus extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private RegisterEntry entry;

    private long assessmentId;
    private Instant at;
    private BigDecimal proportion;

    @Enumerated(EnumType.STRING)
    private Completion completion;

    private Megawatts built;

    @Enumerated(EnumType.STRING)
    private @Nullable Fate fate;

    private Megawatts remaining;

    protected EntryStatus() {}

    EntryStatus(
            RegisterEntry entry,
            long assessmentId,
            Instant at,
            EntryResult result,
            @Nullable Fate fate,
            Megawatts remaining) {
        this.entry = entry;
        this.assessmentId = assessmentId;
        this.at = at;
        this.proportion = result.reportedProportion();
        this.completion = result.completion().value();
        this.built = result.built();
        this.fate = fate;
        this.remaining = remaining;
    }

    public RegisterEntry entry() {
        return entry;
    }

    public long assessmentId() {
        return assessmentId;
    }

    public Instant at() {
        return at;
    }

    public BigDecimal proportion() {
        return proportion;
    }

    public Completion completion() {
        return completion;
    }

    public Megawatts built() {
        return built;
    }

    public @Nullable Fate fate() {
        return fate;
    }

    public Megawatts remaining() {
        return remaining;
    }

    public String label() {
        return fate == null ? completion.label() : fate.label() + " at the Long Stop Date";
    }
}
