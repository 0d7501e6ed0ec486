package io.headroom.web.clearing.results;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.clearing.offer.OfferRules;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.publication.pack.PackCompiler;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Locks and checks a run before its results are released, approved or sent back. */
@ApplicationScoped
class ResultsGate {
    private final AuctionGate gate;
    private final RunRecords records;
    private final PackCompiler compiler;
    private final OfferRules rules;
    private final Applications applications;

    ResultsGate(
            AuctionGate gate, RunRecords records, PackCompiler compiler, OfferRules rules, Applications applications) {
        this.gate = gate;
        this.records = records;
        this.compiler = compiler;
        this.rules = rules;
        this.applications = applications;
    }

    /** Locks the auction and returns its latest run. An earlier or unfinished run is refused. */
    Run lock(Actor actor, Action action, long auctionId, int number) {
        Run run = requireNonNull(gate.lock(actor, action, auctionId).run());
        Conflict.unlessSame(
                "" + number,
                run.number(),
                "Run " + number + " has been replaced by run " + run.number() + ", so nothing was done");
        if (!run.hasResult()) {
            throw new Refusal("", "The run has not finished");
        }
        return run;
    }

    /**
     * Decrypts a run and checks that its outcome can be used. The outcome is refused if it is not proven optimal, if it
     * now fails the independent check, or if other awards have changed since the run.
     */
    RunRecord checked(Actor actor, Run run) {
        RunRecord record = records.open(run);
        if (record.result().status() != ClearingResult.Status.OPTIMAL) {
            throw new Refusal("", "The outcome is not proven");
        }
        Refusal.ifAny(record.breaches());
        if (isOvertaken(gate.read(actor, run.auctionId()), record)) {
            throw new Refusal(
                    "",
                    "Other awards have changed since the run, so the same MW could be awarded twice. The Regulatory Authorities must send the results back, for the auction to be run again");
        }
        return record;
    }

    private boolean isOvertaken(Auction auction, RunRecord record) {
        Map<Long, List<CapacityPair>> won = record.awards().stream()
                .collect(Collectors.groupingBy(
                        line -> line.unit().applicationId(),
                        Collectors.mapping(
                                line -> new CapacityPair(
                                        line.capacity(), line.result().asAwarded()),
                                Collectors.toList())));
        return !compiler.listsEveryAward(auction)
                || rules.of(auction, applications.live(auction)).stream()
                        .anyMatch(unit -> !unit.limits()
                                .laterYears()
                                .faultsOf(won.getOrDefault(unit.application().id(), List.of()))
                                .isEmpty());
    }
}
