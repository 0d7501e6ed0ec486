package io.headroom.web.launcher.demo;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.Supervisor;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.clearing.results.ReleaseResults;
import io.headroom.web.clearing.results.RuleOnResults;
import io.headroom.web.clearing.run.ClearRun;
import io.headroom.web.clearing.run.StartRun;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;

/** Acts as the demo's operator and regulator to run an auction, and to release and approve its results. */
@ApplicationScoped
class DemoResults {
    private final DemoCast cast;
    private final StartRun start;
    private final ClearRun clearRun;
    private final ReleaseResults release;
    private final RuleOnResults rule;

    DemoResults(DemoCast cast, StartRun start, ClearRun clearRun, ReleaseResults release, RuleOnResults rule) {
        this.cast = cast;
        this.start = start;
        this.clearRun = clearRun;
        this.release = release;
        this.rule = rule;
    }

    void runAndRelease(Auction auction) {
        Actor operator = cast.actor(DemoLogin.OPERATOR).confirmingUnsealed();
        Run run = start.run(operator, auction.id(), StartRun.revision(auction), Duration.ofMinutes(5));
        clearRun.clear(run.id(), Supervisor.NONE);
        release.run(operator, auction.id(), run.number());
    }

    void approve(Auction auction) {
        rule.approve(
                cast.actor(DemoLogin.REGULATOR),
                auction.id(),
                requireNonNull(auction.run()).number(),
                Map.of());
    }
}
