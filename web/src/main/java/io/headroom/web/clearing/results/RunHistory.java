package io.headroom.web.clearing.results;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.Runs;
import io.headroom.web.clearing.run.Comparison;
import io.headroom.web.clearing.run.InputChanges;
import io.headroom.web.clearing.run.RunInput;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.page.Listing;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets a run beside the auction's earlier runs. The caller must already have checked who is asking. */
@ApplicationScoped
public class RunHistory {
    /**
     * What changed before a run.
     *
     * @param since the number of the run that it is compared with, or zero for gate closure
     * @param outcomes null unless both runs have an outcome
     */
    public record Changes(
            int since,
            List<Listing.Difference> inputs,
            @Nullable Comparison outcomes) {}

    private final Runs runs;
    private final RunRecords records;

    RunHistory(Runs runs, RunRecords records) {
        this.runs = runs;
        this.records = records;
    }

    /** Summarises the runs up to this one, the first first. */
    List<RunSummary> upTo(Run last) {
        List<RunSummary> summaries = new ArrayList<>();
        RunInput before = null;

        for (Run run : earliestFirst(last.auctionId(), last.number())) {
            RunInput input = records.input(run);
            summaries.add(new RunSummary(
                    run.number(),
                    run.startedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                    run.status(),
                    run.publicReason(),
                    input.finalPack().version(),
                    (before == null ? InputChanges.sinceGateClosure(input) : InputChanges.between(before, input))
                            .names(),
                    input.receipts(unit -> unit.fitted() != null).size(),
                    input.receipts(RunUnit::hasOfferSetAside).size()));
            before = input;
        }
        return summaries;
    }

    /** Compares a run with the last that had an outcome, so that a failed run in between hides nothing. */
    Changes before(Run run, @Nullable RunRecord record) {
        List<Run> earlier = earliestFirst(run.auctionId(), run.number() - 1);
        RunInput input = record == null ? records.input(run) : record.input();
        if (earlier.isEmpty()) {
            return new Changes(0, InputChanges.sinceGateClosure(input).differences(), null);
        }

        Run last = earlier.stream()
                .filter(Run::hasResult)
                .reduce((first, later) -> later)
                .orElse(earlier.get(0));
        if (record == null || !last.hasResult()) {
            return new Changes(
                    last.number(),
                    InputChanges.between(records.input(last), input).differences(),
                    null);
        }

        Comparison outcomes = Comparison.of(records.open(last), record);
        return new Changes(last.number(), outcomes.changes(), outcomes);
    }

    private List<Run> earliestFirst(long auctionId, int upTo) {
        return runs.newestFirst(auctionId).stream()
                .filter(run -> run.number() <= upTo)
                .sorted(Comparator.comparingInt(Run::number))
                .toList();
    }
}
