package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One step in the life of an award of New Capacity, which is known by its first entry. The latest step of each sort says where the award stands. */
@Entity
public class AwardEvent extends Stored {

    public enum Kind {
        NOTICE_GIVEN,
        NOTICE_WITHDRAWN,
        ENDING_PROPOSED,
        PROPOSAL_DROPPED,
        ENDING_SET_ASIDE,
        FINANCE_CLAIMED,
        FINANCE_RETURNED,
        FINANCE_CERTIFIED,
        FINANCE_SET_ASIDE,
        FINANCE_EXTENDED,
        SECURITY_LODGED,
        SECURITY_RELEASED
    }

    private long entryId;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    private Instant at;

    private String takenBy;

    private String subject;

    private String text;

    private @Nullable BigDecimal amount;

    private @Nullable Instant until;

    private @Nullable String basis;

    protected AwardEvent() {}

    public AwardEvent(long entryId, Kind kind, Instant at, String takenBy, String subject, String text) {
        this.entryId = entryId;
        this.kind = kind;
        this.at = at;
        this.takenBy = takenBy;
        this.subject = subject;
        this.text = text;
    }

    public long entryId() {
        return entryId;
    }

    public Kind kind() {
        return kind;
    }

    public Instant at() {
        return at;
    }

    public String takenBy() {
        return takenBy;
    }

    public String subject() {
        return subject;
    }

    public String text() {
        return text;
    }

    public @Nullable BigDecimal amount() {
        return amount;
    }

    public @Nullable Instant until() {
        return until;
    }

    public @Nullable String basis() {
        return basis;
    }

    /** Sets all the security that is now held, in the unit's currency. */
    public AwardEvent holding(BigDecimal total) {
        amount = total;
        return this;
    }

    public AwardEvent extendingTo(Instant due) {
        until = due;
        return this;
    }

    /** Sets a digest of the outcome that is proposed. The proposal lapses if the outcome changes. */
    public AwardEvent proposing(String outcome) {
        basis = outcome;
        return this;
    }
}
