package io.headroom.persistence.clearing.award;

import io.headroom.core.delivery.Completion;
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

/** How much of a register entry had been delivered at one time. A status with a fate settles the entry, unless the regulator sets it aside. */
@Entity
public class EntryStatus extends Stored {

    @ManyToOne(fetch = FetchType.LAZY)
    private RegisterEntry entry;

    @Enumerated(EnumType.STRING)
    private Cause cause;

    private @Nullable Long assessmentId;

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
            Cause cause,
            @Nullable Long assessmentId,
            Instant at,
            BigDecimal proportion,
            Completion completion,
            Megawatts built,
            @Nullable Fate fate,
            Megawatts remaining) {
        this.entry = entry;
        this.cause = cause;
        this.assessmentId = assessmentId;
        this.at = at;
        this.proportion = proportion;
        this.completion = completion;
        this.built = built;
        this.fate = fate;
        this.remaining = remaining;
    }

    public RegisterEntry entry() {
        return entry;
    }

    public Cause cause() {
        return cause;
    }

    public @Nullable Long assessmentId() {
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
        if (fate == null) {
            return assessmentId == null && built.isZero() ? RegisterEntry.UNDELIVERED : completion.label();
        }
        return switch (cause) {
            case NOTICE -> "Terminated on its holder's notice";
            case FINANCE -> "Terminated for missing Substantial Financial Completion";
            case IMPORT -> fate == Fate.KEPT ? "Delivered" : fate.label();
            default -> fate.label() + " at the Long Stop Date";
        };
    }

    /** Whether the entry lost MW. */
    public boolean isLoss() {
        return fate != null && fate != Fate.KEPT;
    }
}
