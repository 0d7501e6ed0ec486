package io.headroom.core.auction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the best way to make each sum from a crowd's pairs, leaving out any way whose loss is more than the slack. The
 * rest of the auction depends only on the sum, so no other way of making it can be part of the optimum.
 *
 * <p>The table is stored as two {@link HalfTable} objects, whose rows are combined on demand.
 */
final class SubsetTable {
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_MEETINGS = 20_000_000;

    record Row(long sum, long loss, @Nullable Flips flips) {}

    final long slack;
    final ShadowPrices.Range range;

    private final Book book;
    private final int[] pairs;
    private final long margin;

    /** The sum with no flips: the kW of the pairs priced below the margin. */
    private final long unflipped;

    private final List<HalfTable> halves = new ArrayList<>();

    private SubsetTable(Book book, int[] pairs, long margin, long slack, ShadowPrices.Range range) {
        this.book = book;
        this.pairs = pairs;
        this.margin = margin;
        this.slack = slack;
        this.range = range;
        unflipped = IntStream.of(pairs)
                .mapToLong(pair -> Math.max(0, -Flips.move(book, margin, pair)))
                .sum();
    }

    /** Builds the table, or returns null if it would have too many rows. */
    static @Nullable SubsetTable of(Book book, int[] pairs, long margin, long slack, ShadowPrices.Range range) {
        SubsetTable table = new SubsetTable(book, pairs, margin, slack, range);
        // The flips that lose most come first, so that each half stays short until its last few flips.
        List<Integer> flips = IntStream.of(pairs)
                .filter(pair -> Flips.loss(book, margin, pair) <= slack)
                .boxed()
                .sorted(Comparator.comparingLong(pair -> -Flips.loss(book, margin, pair)))
                .toList();
        return table.addHalf(flips, 0) && table.addHalf(flips, 1) ? table : null;
    }

    int size() {
        return halves.get(0).count + halves.get(1).count + pairs.length;
    }

    /**
     * Returns the rows whose sum is in the range and whose loss is at most {@code most}, least loss first. Returns null
     * if there are too many.
     */
    @Nullable
    List<Row> rows(ShadowPrices.Range wanted, long most) {
        HalfTable one = halves.get(0);
        HalfTable other = halves.get(1);
        Map<Long, Row> best = new HashMap<>();
        long meetings = 0;
        for (int i = 0, from = other.count; i < one.count; i++) {
            long sum = unflipped + one.sum[i];
            while (from > 0 && sum + other.sum[from - 1] >= wanted.least()) {
                from--;
            }
            for (int j = from;
                    one.loss[i] <= most && j < other.count && sum + other.sum[j] <= wanted.most();
                    j++, meetings++) {
                long loss = one.loss[i] + other.loss[j];
                if (loss <= most) {
                    best.merge(
                            sum + other.sum[j],
                            new Row(sum + other.sum[j], loss, Flips.join(one.flips[i], other.flips[j])),
                            this::better);
                }
            }
            if (meetings > MOST_MEETINGS || best.size() > MOST_ROWS) {
                return null;
            }
        }
        return best.values().stream()
                .sorted(Comparator.comparingLong(Row::loss).thenComparingLong(Row::sum))
                .toList();
    }

    Case settled(Case within, Row row) {
        Case part = within.copy();
        BitSet flipped = Flips.pairs(row.flips);
        for (int pair : pairs) {
            part.settle(pair, Flips.takes(book, margin, flipped, pair));
        }
        return part;
    }

    /**
     * Builds one half from every second flip, dropping rows that the remaining flips cannot bring into the range.
     * Returns false if the half has too many rows.
     */
    private boolean addHalf(List<Integer> flips, int first) {
        long canAdd = flips.stream()
                .mapToLong(pair -> Math.max(0, Flips.move(book, margin, pair)))
                .sum();
        long canDrop = flips.stream()
                .mapToLong(pair -> Math.max(0, -Flips.move(book, margin, pair)))
                .sum();
        HalfTable half = HalfTable.start();
        for (int i = first; i < flips.size() && half.count <= MOST_ROWS; i += 2) {
            long move = Flips.move(book, margin, flips.get(i));
            canAdd -= Math.max(0, move);
            canDrop -= Math.max(0, -move);
            half = half.with(
                    flips.get(i),
                    book,
                    margin,
                    slack,
                    new ShadowPrices.Range(range.least() - unflipped - canAdd, range.most() - unflipped + canDrop));
        }
        halves.add(half);
        return half.count <= MOST_ROWS;
    }

    private Row better(Row one, Row other) {
        if (one.loss != other.loss) {
            return one.loss < other.loss ? one : other;
        }
        return Flips.winsTie(book, margin, one.flips, other.flips) ? one : other;
    }
}
