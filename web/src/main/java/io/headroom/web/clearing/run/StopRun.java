package io.headroom.web.clearing.run;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.clearing.run.Runs;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The operator stops a run that is still searching. It ends with no outcome, and stays in the public list of runs. */
@ApplicationScoped
public class StopRun {
    private final AuctionGate gate;
    private final Runs runs;
    private final MarketClock clock;
    private final AuditTrail audit;

    StopRun(AuctionGate gate, Runs runs, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.runs = runs;
        this.clock = clock;
        this.audit = audit;
    }

    /** Ends the run. Its worker sees that within a second, and drops whatever it has found. */
    @Transactional
    public void run(Actor actor, long auctionId, int number, String reason) {
        Auction auction = gate.lock(actor, Action.STOP_RUN, auctionId);
        Run run = runs.lock(requireNonNull(auction.run()));
        if (run.number() != number || run.status() != RunStatus.RUNNING) {
            throw new Refusal("", "Run " + number + " has already ended, so it cannot be stopped");
        }

        run.fail(
                clock.now(),
                "Stopped by " + actor.name() + ": " + Reasons.require(reason, "stopping the run"),
                "The System Operators stopped the run before it had an outcome.");
        audit.record(
                actor,
                Action.STOP_RUN,
                new Change(RecordType.AUCTION, auctionId, "Stopped run " + number)
                        .because(reason)
                        .seenOnlyBy(Audience.STAFF),
                Notification.toRole(
                        Role.MONITOR, "Run " + number + " of " + auction.name() + " was stopped", RunLinks.path(run)));
    }
}
