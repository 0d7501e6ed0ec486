package io.headroom.core.auction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds an auction's crowds, and caches their tables. A crowd is a set of inflexible pairs in one area whose prices are
 * close together.
 *
 * <p>Branching on one pair at a time is too slow to fit a crowd to an exact quantity, because no branch loses enough
 * welfare to be ruled out. A {@link SubsetTable} settles the whole crowd at once.
 */
final class Crowds {
    private static final int FEWEST_PAIRS = 8;

    /** Prices are close if they differ by no more than the higher price divided by this number. */
    private static final int CLOSENESS = 200;

    private static final int MOST_KEPT_ROWS = 600_000;

    /**
     * A table covers this many kW more on each side than was asked for, since the next case will ask for a range
     * nearby.
     */
    private static final long SPARE_KILOWATTS = 100_000;

    /**
     * Identifies a cached table. Tables of very different slack are cached separately, since a small table is quicker
     * to use.
     */
    private record Key(List<Integer> pairs, long margin, int scale) {}

    private final Book book;
    private final Pools pools;
    private final Watch watch;
    private final boolean[] isCrowded;
    private final Map<Key, SubsetTable> tables = new HashMap<>();

    /** By area: the least slack for which a table had too many rows. */
    private final long[] tooLarge;

    private long keptRows;

    Crowds(Book book, Pools pools, Watch watch) {
        this.book = book;
        this.pools = pools;
        this.watch = watch;
        isCrowded = new boolean[book.count];
        tooLarge = new long[book.areas.count];
        Arrays.fill(tooLarge, Long.MAX_VALUE);
        IntStream.range(0, book.count)
                .filter(pair -> !book.flexible[pair] && !pools.isInLarge(pair))
                .boxed()
                .collect(Collectors.groupingBy(pair -> book.area[pair]))
                .values()
                .forEach(run -> {
                    for (int last = FEWEST_PAIRS - 1; last < run.size(); last++) {
                        List<Integer> window = run.subList(last + 1 - FEWEST_PAIRS, last + 1);
                        long highest = book.price[run.get(last)];
                        if (highest - book.price[window.get(0)] <= highest / CLOSENESS) {
                            window.forEach(pair -> isCrowded[pair] = true);
                        }
                    }
                });
    }

    boolean isCrowded(int pair) {
        return isCrowded[pair];
    }

    /** Whether the pair is in a crowd, and nothing but its size matters to the rest of the auction. */
    boolean holds(Case within, int pair) {
        return isCrowded[pair]
                && !within.isOpen(book.previous[pair])
                && !within.isOpen(book.next[pair])
                && !within.isBounded(pools.of[pair]);
    }

    /** The open pairs of an area's crowd. */
    int[] of(Case within, int area) {
        return IntStream.of(within.open())
                .filter(pair -> book.area[pair] == area && holds(within, pair))
                .toArray();
    }

    /** Returns a table that covers at least this slack and this range, or null if the table would be too large. */
    @Nullable
    SubsetTable table(int[] pairs, long margin, long slack, ShadowPrices.Range range) {
        Key key = new Key(IntStream.of(pairs).boxed().toList(), margin, Long.numberOfLeadingZeros(slack));
        SubsetTable kept = tables.get(key);
        if (kept != null && kept.slack >= slack && kept.range.holds(range.least()) && kept.range.holds(range.most())) {
            return kept;
        }
        int area = book.area[pairs[0]];
        if (slack >= tooLarge[area]) {
            return null;
        }
        watch.report();
        SubsetTable table = SubsetTable.of(
                book,
                pairs,
                margin,
                slack,
                new ShadowPrices.Range(range.least() - SPARE_KILOWATTS, range.most() + SPARE_KILOWATTS));
        if (table == null) {
            tooLarge[area] = slack;
            return null;
        }
        keptRows += table.size() - (kept == null ? 0 : kept.size());
        if (keptRows > MOST_KEPT_ROWS) {
            tables.clear();
            keptRows = table.size();
        }
        tables.put(key, table);
        return table;
    }
}
