package io.headroom.persistence.setup.auction;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * The deadlines for delivering New Capacity that the regulator has set for an auction's one-year and multi-year awards.
 * They replace the default Long Stop Dates, and the most recently set dates apply.
 */
@Entity
public class LongStopDates extends Stored {
    private long auctionId;
    private Instant oneYear;
    private Instant multiYear;
    private Instant setAt;
    private String reasons;

    protected LongStopDates() {}

    public LongStopDates(long auctionId, Instant oneYear, Instant multiYear, Instant setAt, String reasons) {
        this.auctionId = auctionId;
        this.oneYear = oneYear;
        this.multiYear = multiYear;
        this.setAt = setAt;
        this.reasons = reasons;
    }

    public long auctionId() {
        return auctionId;
    }

    public Instant oneYear() {
        return oneYear;
    }

    public Instant multiYear() {
        return multiYear;
    }

    public Instant setAt() {
        return setAt;
    }

    public String reasons() {
        return reasons;
    }
}
