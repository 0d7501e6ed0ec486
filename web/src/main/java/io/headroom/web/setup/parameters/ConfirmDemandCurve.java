package io.headroom.web.setup.parameters;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.DemandConfirmation;
import io.headroom.persistence.setup.parameters.DemandConfirmations;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * The regulator confirms that an auction's Demand Curve still stands. The curve buys what earlier awards leave to be
 * bought, so the Final pack waits for this whenever the Awarded Capacity for the year has changed.
 */
@ApplicationScoped
public class ConfirmDemandCurve {
    /** The Awarded Capacity that the curve was set for, and the Awarded Capacity now. */
    public record Awarded(Megawatts then, Megawatts now) {
        public boolean hasChanged() {
            return !then.equals(now);
        }

        public Megawatts change() {
            return now.minus(then);
        }
    }

    private final AuctionGate gate;
    private final DemandConfirmations confirmations;
    private final AwardedCapacity awards;
    private final MarketClock clock;
    private final AuditTrail audit;

    ConfirmDemandCurve(
            AuctionGate gate,
            DemandConfirmations confirmations,
            AwardedCapacity awards,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.confirmations = confirmations;
        this.awards = awards;
        this.clock = clock;
        this.audit = audit;
    }

    public Awarded awarded(Auction auction) {
        return new Awarded(
                confirmations
                        .latest(auction.id())
                        .map(DemandConfirmation::awarded)
                        .orElse(Megawatts.ZERO),
                awards.totalBefore(auction));
    }

    /** Confirms the curve. The revision is the Awarded Capacity that the regulator saw. */
    @Transactional
    public void run(Actor actor, long auctionId, String revision, String reason) {
        Auction auction = gate.lock(actor, Action.CONFIRM_DEMAND_CURVE, auctionId);
        Awarded awarded = awarded(auction);
        Conflict.unlessSame(
                revision,
                awarded.now(),
                "The awards changed again while you had this page open, so nothing was confirmed. Check the figures below");
        if (!awarded.hasChanged()) {
            throw new Refusal("", "The Demand Curve is already confirmed for the awards as they stand");
        }
        Reasons.require(reason, "keeping the curve");
        record(auction);
        audit.record(
                actor,
                Action.CONFIRM_DEMAND_CURVE,
                new Change(
                                RecordType.AUCTION,
                                auctionId,
                                "Confirmed the Demand Curve, with " + awarded.now() + " MW already awarded in place of "
                                        + awarded.then() + " MW")
                        .because(reason)
                        .seenOnlyBy(Audience.STAFF),
                Notification.toRole(
                        Role.OPERATOR,
                        "The Demand Curve of " + auction.name() + " is confirmed",
                        Links.auction(auctionId)));
    }

    /** Records that the curve was set for the awards as they now stand. The caller must hold the auction's lock. */
    void record(Auction auction) {
        confirmations.persist(new DemandConfirmation(auction.id(), awards.totalBefore(auction), clock.now()));
    }
}
