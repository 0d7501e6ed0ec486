package io.headroom.core.auction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Works out what one more kW is worth in each area, and in each pool that has a limit, at the optimum of a relaxation.
 * These areas and pools are called groups here. Prices are in half cents, as in {@link Demand#worthOf}.
 *
 * <p>Changing how much of a pair clears loses, on each kW, at least the difference between its price and its group's
 * shadow price. The search uses this to settle every pair that would lose too much.
 */
final class ShadowPrices {
    /** The cost given to one kW of shortfall. It is above any price. */
    private static final long SHORTFALL = 1L << 34;

    private static final long FAR = 1L << 50;

    /** A difference in price is steep if it is above this amount, which is ten euro a MW. */
    private static final long STEEP = 2_000;

    /**
     * A range of sums in kW, with both ends included, such as the sums that a group can have without losing welfare.
     */
    record Range(long least, long most) {
        boolean holds(long sum) {
            return least <= sum && sum <= most;
        }
    }

    private final Book book;
    private final Pools pools;
    private final Relaxation relaxed;
    private final List<Case.Bound> bounds;
    private final long drop;

    // These arrays are indexed by group: first the areas, then the pools that have limits.
    private final int[] parent;
    private final long[] saving;
    private final long[] expense;
    private final long[] worth;

    ShadowPrices(Book book, Pools pools, Case within, Relaxation relaxed) {
        this.book = book;
        this.pools = pools;
        this.relaxed = relaxed;
        this.bounds = within.bounds;
        int count = book.areas.count + bounds.size();
        parent = Arrays.copyOf(book.areas.parent, count);
        saving = new long[count];
        expense = new long[count];
        worth = new long[count];
        for (int i = 0; i < bounds.size(); i++) {
            parent[book.areas.count + i] =
                    book.area[pools.members.get(bounds.get(i).pool())[0]];
        }
        margins(within.open());
        long next = book.demand.worthOf(relaxed.clearedIn[0] + 1);
        drop = book.demand.worthOf(Math.max(1, relaxed.clearedIn[0])) - next;
        worth[0] = Math.max(saving[0], next);
        for (int group = 1; group < count; group++) {
            long inherited = worth[parent[group]] + (sum(group) < required(group) ? SHORTFALL : 0);
            worth[group] = Math.max(saving[group], Math.min(expense[group], inherited));
        }
    }

    int groups() {
        return parent.length;
    }

    int parentOf(int group) {
        return parent[group];
    }

    /** Returns the pair's innermost group: its pool if the pool has a limit, and otherwise its area. */
    int groupOf(int pair) {
        int pool = pools.of[pair];
        if (pool != Book.NONE && relaxed.poolRoom[pool] != Demand.UNLIMITED) {
            for (int i = 0; i < bounds.size(); i++) {
                if (bounds.get(i).pool() == pool) {
                    return book.areas.count + i;
                }
            }
        }
        return book.area[pair];
    }

    /**
     * Returns the shadow price less the pair's price. The relaxation fills a pair whose surplus is above zero, and
     * leaves empty a pair whose surplus is below zero.
     */
    long surplus(int pair) {
        return worth[groupOf(pair)] - 2 * book.price[pair];
    }

    /**
     * Settles each pair that cannot change without losing more welfare than the slack. Returns false if that leaves the
     * case with no outcome.
     */
    boolean settleLosers(Case within, long slack, IntPredicate except) {
        for (int pair : within.open()) {
            long surplus = surplus(pair);
            // A large pool is settled all at once or not at all, since each new set of members needs a new bit set.
            long leastMove =
                    book.flexible[pair] ? 1 : pools.isInLarge(pair) ? pools.smallest(pools.of[pair]) : book.size[pair];
            if (Math.abs(surplus) / 2 * leastMove > slack && !except.test(pair) && !within.settle(pair, surplus > 0)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether missing the exact sum in this area by a little costs much welfare, because of a limit on the area or its
     * parent, or a drop in the Demand Curve.
     */
    boolean isPinned(int area) {
        for (int group = area; group != 0; group = parent[group]) {
            if (Math.abs(worth[group] - worth[parent[group]]) > STEEP) {
                return true;
            }
        }
        return drop > STEEP;
    }

    Range range(int group) {
        if (group == 0) {
            long total = relaxed.clearedIn[0];
            return worth[0] % 2 != 0
                    ? new Range(total, total)
                    : new Range(book.demand.quantityWorth(worth[0] + 1), book.demand.quantityWorth(worth[0]));
        }
        long premium = worth[group] - worth[parent[group]];
        long knee = Math.max(least(group), Math.min(required(group), most(group)));
        return new Range(
                premium >= SHORTFALL ? least(group) : premium >= 0 ? knee : most(group),
                premium <= 0 ? most(group) : premium <= SHORTFALL ? knee : least(group));
    }

    /**
     * Works out for each group, from the innermost outward, the most that clearing one kW less saves and the least that
     * clearing one kW more costs.
     */
    private void margins(int[] open) {
        Arrays.fill(saving, -FAR);
        Arrays.fill(expense, FAR);
        for (int pair : open) {
            int group = groupOf(pair);
            if (relaxed.cleared[pair] > 0) {
                saving[group] = 2 * book.price[pair];
            }
            if (relaxed.cleared[pair] < book.size[pair] && expense[group] == FAR) {
                expense[group] = 2 * book.price[pair];
            }
        }
        for (int group = parent.length - 1; group > 0; group--) {
            long sum = sum(group);
            if (sum > least(group)) {
                saving[parent[group]] =
                        Math.max(saving[parent[group]], saving[group] - (sum <= required(group) ? SHORTFALL : 0));
            }
            if (sum < most(group)) {
                expense[parent[group]] =
                        Math.min(expense[parent[group]], expense[group] - (sum < required(group) ? SHORTFALL : 0));
            }
        }
    }

    private boolean isArea(int group) {
        return group < book.areas.count;
    }

    private Case.Bound bound(int group) {
        return bounds.get(group - book.areas.count);
    }

    private long sum(int group) {
        return isArea(group)
                ? relaxed.clearedIn[group]
                : bound(group).most() - relaxed.poolRoom[bound(group).pool()];
    }

    private long required(int group) {
        return isArea(group) ? book.areas.required[group] : 0;
    }

    private long least(int group) {
        return isArea(group) ? 0 : bound(group).least();
    }

    private long most(int group) {
        return isArea(group) ? book.areas.maximum[group] : bound(group).most();
    }
}
