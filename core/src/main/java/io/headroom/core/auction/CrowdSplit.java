package io.headroom.core.auction;

import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * Splits a case by settling a whole crowd at once, giving one smaller case (a part) for each row of the crowd's
 * {@link SubsetTable}.
 *
 * <p>The parts that lose least welfare come first. They usually lead to an outcome so good that no slack is left for
 * the other parts, so the larger table for those parts is never built.
 */
final class CrowdSplit implements Iterator<Case> {
    private static final long FIRST_LEVEL = Score.EURO / 4;

    private final Book book;
    private final Crowds crowds;
    private final Relaxation relaxed;
    private final Case within;
    private final Branching.Split split;
    private final Score bound;
    private final LongSupplier slack;
    private final int[] pairs;
    private final long relaxedSum;
    private final Case withoutCrowd;

    private Iterator<Case> parts = Collections.emptyIterator();

    private final Set<Long> given = new HashSet<>();
    private long tableSlack = FIRST_LEVEL;

    // Every part that loses no more welfare than the level has been returned. The sums of those parts lie in the range.
    private long level = -1;
    private ShadowPrices.Range range = new ShadowPrices.Range(0, -1);

    /**
     * Prepares to split a case, which must be the case that the relaxation solved last. {@code slack} gives how much
     * welfare a part may lose from the bound and still be of interest.
     */
    CrowdSplit(
            Book book,
            Crowds crowds,
            Relaxation relaxed,
            Case within,
            Branching.Split split,
            Score bound,
            LongSupplier slack) {
        this.book = book;
        this.crowds = crowds;
        this.relaxed = relaxed;
        this.within = within;
        this.split = split;
        this.bound = bound;
        this.slack = slack;
        pairs = crowds.of(within, area());
        relaxedSum = relaxed.sumOf(pairs);
        withoutCrowd = within.copy();
        IntStream.of(pairs).forEach(pair -> withoutCrowd.settle(pair, false));
    }

    private int area() {
        return book.area[split.pair()];
    }

    @Override
    public boolean hasNext() {
        while (!parts.hasNext() && level < slack.getAsLong()) {
            widen();
        }
        return parts.hasNext();
    }

    @Override
    public Case next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return parts.next();
    }

    private void widen() {
        long wider = Math.min(slack.getAsLong(), Math.max(FIRST_LEVEL, 2 * level));
        range = sumsReaching(bound.less(wider));
        level = wider;
        tableSlack = Math.min(tableSlack, level);
        while (true) {
            SubsetTable table = crowds.table(pairs, book.price[split.pair()], tableSlack, range);
            List<SubsetTable.Row> rows = table == null ? null : table.rows(range, tableSlack);
            if (table == null || rows == null) {
                parts = split.parts(within);
                level = Long.MAX_VALUE;
                return;
            }
            // Once every sum has its row, a larger table can add nothing.
            if (tableSlack == level || rows.size() > range.most() - range.least()) {
                parts = rows.stream()
                        .filter(row -> given.add(row.sum()))
                        .takeWhile(row -> row.loss() <= slack.getAsLong())
                        .map(row -> table.settled(within, row))
                        .iterator();
                return;
            }
            tableSlack = Math.min(level, 2 * tableSlack);
        }
    }

    /**
     * Returns a range that covers every sum of the crowd at which the relaxation still reaches the target. The score
     * falls away on both sides of the relaxation's own sum.
     */
    private ShadowPrices.Range sumsReaching(Score target) {
        LongPredicate reaches = sum -> {
            Score score = relaxed.solve(withoutCrowd.plus(area(), sum, cheapest(sum)));
            return score != null && !target.beats(score);
        };
        long total = IntStream.of(pairs).mapToLong(pair -> book.size[pair]).sum();
        return new ShadowPrices.Range(
                relaxedSum - farthest(relaxedSum - range.least(), relaxedSum, away -> reaches.test(relaxedSum - away)),
                relaxedSum
                        + farthest(
                                range.most() - relaxedSum,
                                total - relaxedSum,
                                away -> reaches.test(relaxedSum + away)));
    }

    /**
     * Estimates the farthest distance that passes the test. The estimate is never too small, and is less than four
     * times the true distance. The search starts from the distance found at the previous level.
     */
    private long farthest(long before, long most, LongPredicate passes) {
        long distance = level < 0 ? 1 : before + 1;
        while (distance <= most && passes.test(distance)) {
            distance *= 4;
        }
        return Math.min(most, distance - 1);
    }

    /** What a sum would cost if the crowd were flexible. */
    private long cheapest(long sum) {
        long cost = 0;
        for (int i = 0; i < pairs.length && sum > 0; sum -= book.size[pairs[i++]]) {
            cost += book.price[pairs[i]] * Math.min(sum, book.size[pairs[i]]);
        }
        return cost;
    }
}
