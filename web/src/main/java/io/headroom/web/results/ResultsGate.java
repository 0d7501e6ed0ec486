package io.headroom.web.results;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.ClearingResult;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.auction.Run;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.form.Conflict;
import io.headroom.web.run.RunRecord;
import io.headroom.web.run.RunRecords;
import jakarta.enterprise.context.ApplicationScoped;

/** Loads the run that an action on results is about. */
@ApplicationScoped
class ResultsGate {
    private final AuctionGate gate;
    private final RunRecords records;

    ResultsGate(AuctionGate gate, RunRecords records) {
        this.gate = gate;
        this.records = records;
    }

    /** Locks the auction. Only its latest run can be acted on. */
    Run lock(Actor actor, Action action, long auctionId, int number) {
        Run run = requireNonNull(gate.lock(actor, action, auctionId).run());
        Conflict.unlessSame(
                "" + number,
                run.number(),
                "Run " + number + " has been replaced by run " + run.number() + ", so nothing was done");
        return run;
    }

    /** Refuses an outcome that is not proven, or that the checker does not pass now. */
    RunRecord checked(Run run) {
        if (!run.hasResult()) {
            throw new Refusal("", "The run has not finished");
        }
        RunRecord record = records.open(run);
        if (record.result().status() != ClearingResult.Status.OPTIMAL) {
            throw new Refusal("", "The outcome is not proven");
        }
        Refusal.ifAny(record.breaches());
        return record;
    }
}
