package io.headroom.web.clearing.remedy;

import io.headroom.persistence.platform.access.Halt;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Intervention;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.auction.PublicReason;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;

/** The regulator suspends an auction with no new dates, or cancels it for good. Neither opens an offer. */
@ApplicationScoped
public class HaltAuction {
    private final AuctionGate gate;
    private final Announcer announcer;

    HaltAuction(AuctionGate gate, Announcer announcer) {
        this.gate = gate;
        this.announcer = announcer;
    }

    @Transactional
    public void suspend(Actor actor, long auctionId, String reason) {
        halt(
                actor,
                Action.SUSPEND_AUCTION,
                auctionId,
                Halt.SUSPENDED,
                Intervention.Kind.SUSPENDED,
                Reasons.require(reason, "suspending the auction"));
    }

    /** No run can start in a cancelled auction, so offers that are still sealed stay sealed. */
    @Transactional
    public void cancel(Actor actor, long auctionId, String reason) {
        halt(
                actor,
                Action.CANCEL_AUCTION,
                auctionId,
                Halt.CANCELLED,
                Intervention.Kind.CANCELLED,
                Reasons.require(reason, "cancelling the auction"));
    }

    private void halt(Actor actor, Action action, long auctionId, Halt how, Intervention.Kind kind, String reason) {
        Auction auction = gate.lock(actor, action, auctionId);
        Instant now = gate.now(action, auction);
        PublicReason.checkAfterRun(auction, reason);

        auction.halt(how, now);
        announcer.announce(actor, action, auction, kind, now, reason);
    }
}
