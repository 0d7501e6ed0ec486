package io.headroom.core.auction;

import org.jspecify.annotations.Nullable;

/** For half of a crowd: each change of sum that flips can make within a loss, and the best way to make it. In order of sum. */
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

    /** The one row that flips nothing. */
    static HalfTable start() {
        HalfTable start = new HalfTable(1);
        start.count = 1;
        return start;
    }

    /** These rows, merged with the same rows after one more flip. Of two with one sum, the better stays. */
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
