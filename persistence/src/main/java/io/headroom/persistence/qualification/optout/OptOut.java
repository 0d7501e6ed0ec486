package io.headroom.persistence.qualification.optout;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A participant's declaration that a unit will not take part in an auction. The regulator grants or refuses it. It applies until it is refused or ended. */
@Entity
@DynamicUpdate
public class OptOut extends Stored {
    private long auctionId;
    private long marketUnitId;
    private String reason;
    private Instant at;
    private String givenBy;
    private @Nullable Instant endedAt;
    private @Nullable Boolean granted;
    private @Nullable Instant ruledAt;
    private @Nullable String ruledBy;
    private @Nullable String reasons;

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

    public @Nullable Instant ruledAt() {
        return ruledAt;
    }

    public @Nullable String ruledBy() {
        return ruledBy;
    }

    public @Nullable String reasons() {
        return reasons;
    }

    public boolean isWaiting() {
        return granted == null && endedAt == null;
    }

    public boolean isRefused() {
        return Boolean.FALSE.equals(granted);
    }

    public String statusText() {
        if (granted == null) {
            return "Opt-out awaits a ruling";
        }
        return granted ? "Opted out" : "Opt-out refused";
    }

    /** Records the regulator's ruling. A refusal ends the opt-out. */
    public void rule(boolean grants, Instant now, String by, String why) {
        granted = grants;
        ruledAt = now;
        ruledBy = by;
        reasons = why;
        if (!grants) {
            end(now);
        }
    }
}
