package io.headroom.core.auction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best outcome that a case would have if every open pair were flexible. No real outcome of the case is
 * better, even in the tie-break, so this gives the search its bound.
 *
 * <p>Because areas nest, each further kW is worth no more than the last, so always taking the best kW is exact. First
 * come the kW that reduce two shortfalls, then those that reduce one, then those that the Demand Curve pays for, each
 * in tie-break order. One object is reused for every case, and holds the solution of the last.
 */
final class Relaxation {
    /** The kW cleared from each pair. Only the elements for open pairs are valid. */
    final int[] cleared;

    final long[] clearedIn;

    /** For each pool that has a limit, how many more kW it can clear. */
    final long[] poolRoom;

    private final Book book;
    private final Pools pools;
    private List<Case.Bound> bounds = List.of();
    private long cost;

    Relaxation(Book book, Pools pools) {
        this.book = book;
        this.pools = pools;
        cleared = new int[book.count];
        clearedIn = new long[book.areas.count];
        poolRoom = new long[pools.members.size()];
        Arrays.fill(poolRoom, Demand.UNLIMITED);
    }

    /** Solves the case and returns its bound, or null if the case has no outcome at all. */
    @Nullable
    Score solve(Case within) {
        int[] open = within.open();
        for (int pair : open) {
            cleared[pair] = 0;
        }
        System.arraycopy(within.clearedIn, 0, clearedIn, 0, clearedIn.length);
        cost = within.cost;
        if (!meetBounds(within)) {
            return null;
        }
        easeShortfalls(open);
        for (int pair : open) {
            if (book.demanded[pair] <= clearedIn[0]) {
                break;
            }
            takeUpTo(pair, book.demanded[pair] - clearedIn[0]);
        }
        return book.demand.score(book.areas.shortfall(clearedIn), clearedIn[0], cost);
    }

    /** Returns the kW cleared from every pair, open or settled. The case must be the one that was solved last. */
    int[] outcome(Case within) {
        return IntStream.range(0, book.count)
                .map(pair -> within.isOpen(pair) ? cleared[pair] : within.settled(pair))
                .toArray();
    }

    long sumOf(int[] open) {
        long sum = 0;
        for (int pair : open) {
            sum += cleared[pair];
        }
        return sum;
    }

    private boolean meetBounds(Case within) {
        bounds.forEach(bound -> poolRoom[bound.pool()] = Demand.UNLIMITED);
        bounds = within.bounds;
        for (int area = 1; area < clearedIn.length; area++) {
            if (clearedIn[area] > book.areas.maximum[area]) {
                return false;
            }
        }
        for (Case.Bound bound : bounds) {
            long settled = pools.settled(within, bound.pool());
            poolRoom[bound.pool()] = bound.most() - settled;
            long needed = bound.least() - settled;
            for (int member : pools.members.get(bound.pool())) {
                if (needed > 0 && within.isOpen(member)) {
                    needed -= takeUpTo(member, needed);
                }
            }
            if (needed > 0 || settled > bound.most()) {
                return false;
            }
        }
        return true;
    }

    private void easeShortfalls(int[] open) {
        AreaTree areas = book.areas;
        for (int pair : open) {
            int area = book.area[pair];
            if (areas.parent[area] != 0) {
                takeUpTo(pair, Math.min(shortOf(area), shortOf(areas.parent[area])));
            }
        }
        for (int pair : open) {
            int area = book.area[pair];
            takeUpTo(pair, Math.max(shortOf(area), shortOf(areas.parent[area])));
        }
    }

    private long shortOf(int area) {
        return book.areas.required[area] - clearedIn[area];
    }

    private long takeUpTo(int pair, long wanted) {
        if (wanted <= 0) {
            return 0;
        }
        int pool = pools.of[pair];
        long amount = Math.min(
                Math.min(wanted, book.size[pair] - cleared[pair]), book.areas.room(clearedIn, book.area[pair]));
        if (pool != Book.NONE && poolRoom[pool] != Demand.UNLIMITED) {
            amount = Math.max(0, Math.min(amount, poolRoom[pool]));
            poolRoom[pool] -= amount;
        }
        cleared[pair] += (int) amount;
        cost += book.price[pair] * amount;
        book.areas.add(clearedIn, book.area[pair], amount);
        return amount;
    }
}
