package io.headroom.web.overview.simulation;

import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.clearing.offer.CloseGate;
import io.headroom.web.clearing.remedy.HaltAuction;
import io.headroom.web.clearing.remedy.ReopenGate;
import io.headroom.web.clearing.remedy.ResumeAuction;
import io.headroom.web.clearing.run.StartRun;
import io.headroom.web.clearing.run.StopRun;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.testing.FrozenClock;
import io.headroom.web.testing.SmallMarket;
import io.headroom.web.testing.WillingStaff.Move;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;

/** The remedies that staff reach for when an auction goes wrong. */
@ApplicationScoped
class BadDays {
    private static final String REASON = "It was a bad day";

    private final SmallMarket market;
    private final FrozenClock clock;
    private final Auctions auctions;
    private final HaltAuction halt;
    private final ResumeAuction resume;
    private final ReopenGate reopen;
    private final CloseGate closeGate;
    private final StartRun start;
    private final StopRun stop;

    BadDays(
            SmallMarket market,
            FrozenClock clock,
            Auctions auctions,
            HaltAuction halt,
            ResumeAuction resume,
            ReopenGate reopen,
            CloseGate closeGate,
            StartRun start,
            StopRun stop) {
        this.market = market;
        this.clock = clock;
        this.auctions = auctions;
        this.halt = halt;
        this.resume = resume;
        this.reopen = reopen;
        this.closeGate = closeGate;
        this.start = start;
        this.stop = stop;
    }

    Move suspend(long id) {
        return new Move("suspend " + id, () -> halt.suspend(regulator(), id, REASON));
    }

    Move resume(long id) {
        return new Move(
                "resume " + id,
                () -> resume.run(regulator(), id, timetable(id), resume.suggested(auctions.findById(id)), REASON));
    }

    Move cancel(long id) {
        return new Move("cancel " + id, () -> halt.cancel(regulator(), id, REASON));
    }

    Move listReceipts(long id) {
        return new Move("list the receipts of " + id, () -> closeGate.ifDue(id));
    }

    Move reopen(long id) {
        return new Move(
                "reopen " + id,
                () -> reopen.run(
                        regulator(),
                        id,
                        timetable(id),
                        Map.of(Milestone.GATE_CLOSURE, clock.now().plus(Duration.ofDays(1))),
                        REASON));
    }

    Move startAndStop(long id) {
        return new Move("stop " + id, () -> {
            Actor operator = market.actor(DemoLogin.OPERATOR);
            stop.run(
                    operator,
                    id,
                    start.run(operator, id, StartRun.revision(auctions.findById(id)), Duration.ofMinutes(1))
                            .number(),
                    REASON);
        });
    }

    private String timetable(long id) {
        return "" + auctions.findById(id).timetable().id();
    }

    private Actor regulator() {
        return market.actor(DemoLogin.REGULATOR);
    }
}
