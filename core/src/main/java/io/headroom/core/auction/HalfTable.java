package io.headroom.core.auction;

import org.jspecify.annotations.Nullable;

/**
 * One half of a {@link SubsetTable}, built from half of a crowd's pairs. It lists each change in the sum that flipping
 * those pairs can make within the slack, and the best flips for that change. Rows are in order of sum.
 */
final class HalfTable {
    final long[] sum;
    final long[] loss;
    final @Nullable Flips[] flips;
    int count;

    private HalfTable(int most) {
        sum = new long[most];
        loss = new long[most];
        flips = new Flips[most];
    }

    /** Returns a table with a single row, which flips nothing. */
    static HalfTable start() {
        HalfTable start = new HalfTable(1);
        start.count = 1;
        return start;
    }

    /**
     * Returns a table of these rows, both with and without a flip of one more pair. Where two rows have the same sum,
     * the better row is kept.
     */
    HalfTable with(int pair, Book book, long margin, long slack, ShadowPrices.Range useful) {
        HalfTable merged = new HalfTable(2 * count);
        long move = Flips.move(book, margin, pair);
        long flipLoss = Flips.loss(book, margin, pair);
        for (int kept = 0, flipped = 0; kept < count || flipped < count; ) {
            boolean flip = kept == count || (flipped < count && sum[flipped] + move < sum[kept]);
            int row = flip ? flipped++ : kept++;
            long newSum = sum[row] + (flip ? move : 0);
            long newLoss = loss[row] + (flip ? flipLoss : 0);
            int last = merged.count - 1;
            boolean clashes = last >= 0 && merged.sum[last] == newSum;
            if (newLoss > slack || !useful.holds(newSum) || (clashes && newLoss > merged.loss[last])) {
                continue;
            }
            Flips list = flip ? new Flips(pair, flips[row]) : flips[row];
            if (!clashes || newLoss < merged.loss[last] || Flips.winsTie(book, margin, list, merged.flips[last])) {
                int at = clashes ? last : merged.count++;
                merged.sum[at] = newSum;
                merged.loss[at] = newLoss;
                merged.flips[at] = list;
            }
        }
        return merged;
    }
}
