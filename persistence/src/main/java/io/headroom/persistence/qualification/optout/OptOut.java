package io.headroom.persistence.qualification.optout;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A participant's declaration that a unit will not take part in an auction. It applies until it is ended. */
@Entity
@DynamicUpdate
public class OptOut extends Stored {
    private long auctionId;
    private long marketUnitId;
    private String reason;
    private Instant at;
    private String givenBy;
    private @Nullable Instant endedAt;

    protected OptOut() {}

    public OptOut(Auction auction, MarketUnit unit, String reason, Instant at, String givenBy) {
        this.auctionId = auction.id();
        this.marketUnitId = unit.id();
        this.reason = reason;
        this.at = at;
        this.givenBy = givenBy;
    }

    public long auctionId() {
        return auctionId;
    }

    public long marketUnitId() {
        return marketUnitId;
    }

    public String reason() {
        return reason;
    }

    public Instant at() {
        return at;
    }

    public String givenBy() {
        return givenBy;
    }

    public @Nullable Instant endedAt() {
        return endedAt;
    }

    public void end(Instant now) {
        endedAt = now;
    }
}
