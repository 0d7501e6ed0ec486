package io.headroom.web.clearing.results;

import io.headroom.core.auction.PairResult;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.page.Chart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A finished run as staff see it, including every pair's price and the reason why the pair did or did not clear. */
public record RunView(RunRecord record, ResultsDocument document, List<Fault> breaches) {
    /** A pair in the supply stack, with the running total of MW offered up to and including that pair. */
    public record Stacked(RunRecord.Line line, Megawatts reached) {}

    static RunView of(RunRecord record, List<RunSummary> runs) {
        return new RunView(record, new ResultsDocument(Results.of(record, null, null, runs, null)), record.breaches());
    }

    /** The supply stack: every pair, from the cheapest to the dearest in euro. */
    public List<Stacked> stack() {
        List<Stacked> stack = new ArrayList<>();
        Megawatts reached = Megawatts.ZERO;
        for (RunRecord.Line line : record.lines().stream()
                .sorted(Comparator.comparing(line -> line.result().euroPrice()))
                .toList()) {
            reached = reached.plus(line.result().pair().mw());
            stack.add(new Stacked(line, reached));
        }
        return stack;
    }

    public Chart chart() {
        List<PairResult> pairs =
                stack().stream().map(step -> step.line().result()).toList();
        return new Chart(
                "The supply stack against the Demand Curve",
                "De-rated capacity (MW)",
                "Price (€ per MW per year)",
                List.of(
                        Chart.Line.steps(
                                "All offers", pairs, pair -> pair.pair().mw(), PairResult::euroPrice),
                        Chart.Line.of(record.auction().demandCurve()),
                        Chart.Line.steps(
                                        "Cleared pairs, at their own prices",
                                        pairs.stream()
                                                .filter(pair -> !pair.cleared().isZero())
                                                .toList(),
                                        PairResult::cleared,
                                        PairResult::euroPrice)
                                .withShade(),
                        new Chart.Line(
                                "Total cleared, at the clearing price",
                                List.of(List.of(
                                        record.result().cleared().value().decimal(),
                                        record.result().clearingPrice().value())))));
    }

    /**
     * The units that had capacity to offer, or whose offer was fitted or set aside, and that did not enter the run with their offer as submitted.
     */
    public List<RunUnit> withoutOffer() {
        return record.input().units().stream()
                .filter(unit -> (unit.source() != OfferSource.OFFER || unit.fitted() != null)
                        && (unit.hasCapacity() || !unit.faults().isEmpty()))
                .toList();
    }
}
