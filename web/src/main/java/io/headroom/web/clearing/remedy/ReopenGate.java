package io.headroom.web.clearing.remedy;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Intervention;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.clearing.offer.CloseGate;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.setup.auction.AmendTimetable;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Map;

/**
 * The regulator reopens the gate for everyone, until a new gate closure. This is possible only while the offers are
 * sealed. The list of receipts from the earlier closure stays public, and the lot's secret stays secret.
 */
@ApplicationScoped
public class ReopenGate {
    private final AuctionGate gate;
    private final CloseGate closeGate;
    private final AmendTimetable amend;
    private final Announcer announcer;

    ReopenGate(AuctionGate gate, CloseGate closeGate, AmendTimetable amend, Announcer announcer) {
        this.gate = gate;
        this.closeGate = closeGate;
        this.amend = amend;
        this.announcer = announcer;
    }

    static void refuseIfUnsealed(Auction auction) {
        if (auction.isUnsealed()) {
            throw new Refusal(
                    "",
                    "A run has unsealed the offers, so the gate cannot be reopened. The auction can still be run again, or cancelled");
        }
    }

    /** Reopens the gate. {@code dates} has the new gate closure, and may have a new date for the results. */
    @Transactional
    public void run(Actor actor, long auctionId, String revision, Map<Milestone, Instant> dates, String reason) {
        Auction auction = gate.lock(actor, Action.REOPEN_GATE, auctionId);
        Instant now = gate.now(Action.REOPEN_GATE, auction);
        refuseIfUnsealed(auction);
        Conflict.unlessSame(revision, auction.timetable().id(), Conflict.WHILE_EDITING);
        Reasons.require(reason, "reopening the gate");

        Map<Milestone, Instant> all = auction.timetable().dates();
        all.putAll(dates);
        if (!requireNonNull(all.get(Milestone.GATE_CLOSURE)).isAfter(now)) {
            throw new Refusal("GATE_CLOSURE.date", "The new gate closure must be in the future");
        }

        closeGate.list(auction);
        amend.apply(Action.REOPEN_GATE, auction, all, reason, false);
        auction.reopenGate();
        announcer.announce(actor, Action.REOPEN_GATE, auction, Intervention.Kind.REOPENED, now, reason);
    }
}
