package io.headroom.persistence.setup.auction;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;

/** A public act of the regulator that stops or restarts an auction, with its reason. */
@Entity
public class Intervention extends Stored {
    public enum Kind {
        SUSPENDED("Suspended the auction"),
        RESUMED("Resumed the auction"),
        REOPENED("Reopened the gate"),
        CANCELLED("Cancelled the auction");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    private long auctionId;

    @Enumerated(EnumType.STRING)
    private Kind kind;

    private Instant at;

    private String reason;

    protected Intervention() {}

    public Intervention(long auctionId, Kind kind, Instant at, String reason) {
        this.auctionId = auctionId;
        this.kind = kind;
        this.at = at;
        this.reason = reason;
    }

    public long auctionId() {
        return auctionId;
    }

    public Kind kind() {
        return kind;
    }

    public Instant at() {
        return at;
    }

    public String reason() {
        return reason;
    }
}
