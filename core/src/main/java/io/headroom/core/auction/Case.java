package io.headroom.core.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One branch of the search. Some pairs are settled as full or empty, some pools have limits on their sums, and the
 * other pairs are still open.
 */
final class Case {
    private static final byte OPEN = 0;
    private static final byte FULL = 1;
    private static final byte EMPTY = 2;

    /** A pool limit: the least and the most kW that may clear from all of the pool's members together. */
    record Bound(int pool, long least, long most) {}

    /** The kW that the pairs settled as full clear in each area. */
    final long[] clearedIn;

    long cost;
    List<Bound> bounds;

    private final Book book;
    private final byte[] states;
    private int[] open;
    private boolean stale;

    private Case(Book book, byte[] states, int[] open, long[] clearedIn, long cost, List<Bound> bounds) {
        this.book = book;
        this.states = states;
        this.open = open;
        this.clearedIn = clearedIn;
        this.cost = cost;
        this.bounds = bounds;
    }

    static Case start(Book book) {
        Case start = new Case(
                book,
                new byte[book.count],
                IntStream.range(0, book.count).toArray(),
                new long[book.areas.count],
                0,
                List.of());
        for (int i = 0; i < book.count; i++) {
            if (book.eligibility.barred[i] || book.eligibility.mustClear[i]) {
                start.settle(i, book.eligibility.mustClear[i]);
            }
        }
        return start;
    }

    Case copy() {
        return new Case(book, states.clone(), open(), clearedIn.clone(), cost, bounds);
    }

    /**
     * Returns this case with extra kW cleared in an area, at an extra cost. The result shares this case's state, so it
     * may be solved but must not be changed.
     */
    Case plus(int area, long kilowatts, long added) {
        Case more = new Case(book, states, open(), clearedIn.clone(), cost + added, bounds);
        book.areas.add(more.clearedIn, area, kilowatts);
        return more;
    }

    /** Returns the open pairs, in tie-break order. The array is shared, and must not be changed. */
    int[] open() {
        if (stale) {
            int[] still = new int[open.length];
            int count = 0;
            for (int pair : open) {
                if (states[pair] == OPEN) {
                    still[count++] = pair;
                }
            }
            open = Arrays.copyOf(still, count);
            stale = false;
        }
        return open;
    }

    boolean isOpen(int pair) {
        return pair != Book.NONE && states[pair] == OPEN;
    }

    /** The kW of a settled pair; zero for an open one. */
    int settled(int pair) {
        return states[pair] == FULL ? book.size[pair] : 0;
    }

    /**
     * Settles a pair as full or empty. Filling a pair also fills its unit's cheaper pairs, and emptying it also empties
     * the dearer pairs (F.8.4.4(d)). Returns false if the pair was already settled the other way.
     */
    boolean settle(int pair, boolean full) {
        byte state = full ? FULL : EMPTY;
        for (int i = pair; isOpen(i); i = full ? book.previous[i] : book.next[i]) {
            states[i] = state;
            stale = true;
            if (full) {
                book.areas.add(clearedIn, book.area[i], book.size[i]);
                cost += book.price[i] * book.size[i];
            }
        }
        return states[pair] == state;
    }

    boolean isBounded(int pool) {
        return pool != Book.NONE && bounds.stream().anyMatch(bound -> bound.pool == pool);
    }

    void bound(int pool, long least, long most) {
        List<Bound> others = new ArrayList<>();
        Bound tightest = new Bound(pool, least, most);
        for (Bound bound : bounds) {
            if (bound.pool == pool) {
                tightest = new Bound(pool, Math.max(least, bound.least), Math.min(most, bound.most));
            } else {
                others.add(bound);
            }
        }
        others.add(tightest);
        bounds = others;
    }
}
