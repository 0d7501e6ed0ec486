package io.headroom.persistence.setup.auction;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import java.time.Instant;

/** The Long Stop Dates that the regulator has set for an auction, in place of the defaults. The latest stand. */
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
