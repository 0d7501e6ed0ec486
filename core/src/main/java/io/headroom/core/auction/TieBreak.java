package io.headroom.core.auction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the outcomes with the best score [A15]. Of two outcomes, the winner clears more of the first pair on
 * which they differ.
 *
 * <p>Each case given here has a bound equal to the best score, so its best outcomes lose nothing against its shadow
 * prices. Only pairs priced exactly at their shadow price can therefore vary, and each area's sum must stay in a range.
 * What remains is a problem about sums alone, which {@link SumPuzzle} solves.
 */
record TieBreak(Book book, Pools pools, Relaxation relaxed, Watch watch) {
    int[] best(Collection<Case> ties) {
        int[] best = null;
        for (Case tie : ties) {
            watch.step(book.count);
            if (relaxed.solve(tie) != null && (best == null || Arrays.compare(relaxed.outcome(tie), best) > 0)) {
                int[] outcome = bestOf(tie);
                best = outcome != null && (best == null || Arrays.compare(outcome, best) > 0) ? outcome : best;
            }
        }
        return requireNonNull(best, "no case holds the best score");
    }

    private int @Nullable [] bestOf(Case tie) {
        ShadowPrices prices = new ShadowPrices(book, pools, tie, relaxed);
        Case margin = tie.copy();
        for (int pair : tie.open()) {
            if (prices.surplus(pair) != 0 && !margin.settle(pair, prices.surplus(pair) > 0)) {
                return null;
            }
        }
        List<SumGroup> groups = new ArrayList<>();
        for (int group = 0; group < prices.groups(); group++) {
            long settled = group < book.areas.count
                    ? margin.clearedIn[group]
                    : pools.settled(
                            margin, tie.bounds.get(group - book.areas.count).pool());
            groups.add(new SumGroup(
                    prices.range(group).least() - settled, prices.range(group).most() - settled));
            if (group > 0) {
                groups.get(prices.parentOf(group)).addInner(groups.get(group));
            }
        }
        IntStream.of(margin.open())
                .forEach(pair -> groups.get(prices.groupOf(pair)).addPair(pair));
        List<SumGroup> separate = groups.get(0).separate(book);
        int[] cleared = IntStream.range(0, book.count).map(margin::settled).toArray();
        // If one unit has two open pairs, the dearer depends on the cheaper, so the groups must be solved together.
        boolean linked = IntStream.of(margin.open()).anyMatch(pair -> margin.isOpen(book.previous[pair]));
        List<List<SumGroup>> puzzles =
                linked ? List.of(separate) : separate.stream().map(List::of).toList();
        return puzzles.stream().allMatch(puzzle -> new SumPuzzle(book, watch, puzzle, linked).solve(cleared))
                ? cleared
                : null;
    }
}
