package io.headroom.core.auction;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a case in two where its relaxation breaks a rule: an inflexible pair is partly cleared, or a unit's pairs
 * clear out of order. A relaxation that breaks neither rule is a real outcome.
 */
final class Branching {
    /**
     * Two alternative restrictions of a case. Every real outcome of the case satisfies one of them, and the relaxation
     * satisfies neither. The restriction that is nearer to the relaxation is tried first.
     */
    record Split(int pair, long width, Predicate<Case> nearer, Predicate<Case> farther) {
        Iterator<Case> parts(Case within) {
            List<Case> parts = new ArrayList<>(2);
            for (Predicate<Case> change : List.of(nearer, farther)) {
                Case part = within.copy();
                if (change.test(part)) {
                    parts.add(part);
                }
            }
            return parts.iterator();
        }
    }

    /** Ranks a possible split, given its pair and the kW between its two sides. The highest is made first. */
    interface Urgency {
        long of(int pair, long width);
    }

    private final Book book;
    private final Pools pools;
    private final Relaxation relaxed;

    /** The pools that can make the sum that the relaxation gave them, but only from a different choice of members. */
    private final List<Integer> rearranged = new ArrayList<>();

    Branching(Book book, Pools pools, Relaxation relaxed) {
        this.book = book;
        this.pools = pools;
        this.relaxed = relaxed;
    }

    /** Returns the most urgent split, or null if a real outcome has the relaxation's score. */
    @Nullable
    Split split(Case within, Urgency urgency) {
        rearranged.clear();
        Split first = null;
        for (int pair : within.open()) {
            Split split = !isBroken(pair) ? null : pools.of[pair] == Book.NONE ? onPair(pair) : onPool(within, pair);
            if (split != null
                    && (first == null || urgency.of(pair, split.width) > urgency.of(first.pair, first.width))) {
                first = split;
            }
        }
        return first != null ? first : outOfOrder(within);
    }

    private Split onPair(int pair) {
        return ordered(
                pair,
                book.size[pair],
                part -> part.settle(pair, true),
                part -> part.settle(pair, false),
                2L * relaxed.cleared[pair] >= book.size[pair]);
    }

    /**
     * Splits between the nearest sums, below and above the relaxation's, that the pair's pool can make. Returns null if
     * the pool can make the relaxation's sum exactly.
     */
    private @Nullable Split onPool(Case within, int pair) {
        int pool = pools.of[pair];
        int[] members = pools.open(within, pool);
        long sum = relaxed.sumOf(members);
        Sums sums = pools.sums(members);
        long below = sums.atMost(sum);
        if (below == sum) {
            rearranged.add(pool);
            return null;
        }
        long above = sums.atLeast(sum);
        long settled = pools.settled(within, pool);
        return ordered(
                pair,
                above - below,
                bounded(pool, settled + above, Integer.MAX_VALUE),
                bounded(pool, 0, settled + below),
                above - sum <= sum - below);
    }

    /**
     * Whether the relaxation is a real outcome as it stands. This is quicker than {@link #split}, because it does not
     * work out which sums the pools can make.
     */
    boolean isReal(Case within) {
        rearranged.clear();
        for (int pair : within.open()) {
            if (isBroken(pair)) {
                return false;
            }
        }
        return outOfOrder(within) == null;
    }

    /**
     * Returns the real outcome of a case that needed no split. The members of rearranged pools are picked only when the
     * supplier is called.
     */
    Supplier<int[]> outcome(Case within) {
        int[] cleared = relaxed.outcome(within);
        List<int[]> unpicked =
                rearranged.stream().map(pool -> pools.open(within, pool)).toList();
        return () -> {
            for (int[] members : unpicked) {
                boolean[] picked = new boolean[members.length];
                Sums.pick(
                        pools.sizes(members),
                        0,
                        members.length,
                        IntStream.of(members)
                                .mapToLong(member -> cleared[member])
                                .sum(),
                        picked);
                for (int i = 0; i < members.length; i++) {
                    cleared[members[i]] = picked[i] ? book.size[members[i]] : 0;
                }
            }
            return cleared;
        };
    }

    /** F.8.4.4(b): whether the relaxation clears only part of an inflexible pair. */
    boolean isBroken(int pair) {
        return relaxed.cleared[pair] > 0 && relaxed.cleared[pair] < book.size[pair] && !book.flexible[pair];
    }

    /**
     * F.8.4.4(d): returns a split if a unit's dearer pair may clear ahead of its cheaper pair, and otherwise null. Only
     * a pool limit, or the rearrangement of a pool, can cause that.
     */
    private @Nullable Split outOfOrder(Case within) {
        if (within.bounds.isEmpty() && rearranged.isEmpty()) {
            return null;
        }
        for (int pair : within.open()) {
            int cheaper = book.previous[pair];
            if (within.isOpen(cheaper)
                    && (relaxed.cleared[pair] > 0 || rearranged.contains(pools.of[pair]))
                    && (relaxed.cleared[cheaper] < book.size[cheaper] || rearranged.contains(pools.of[cheaper]))) {
                return new Split(
                        pair,
                        0,
                        part -> part.settle(cheaper, true),
                        part -> part.settle(book.flexible[cheaper] ? pair : cheaper, false));
            }
        }
        return null;
    }

    private static Predicate<Case> bounded(int pool, long least, long most) {
        return part -> {
            part.bound(pool, least, most);
            return true;
        };
    }

    private static Split ordered(int pair, long width, Predicate<Case> up, Predicate<Case> down, boolean upFirst) {
        return upFirst ? new Split(pair, width, up, down) : new Split(pair, width, down, up);
    }
}
