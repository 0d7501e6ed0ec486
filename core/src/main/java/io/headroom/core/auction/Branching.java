package io.headroom.core.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what keeps a relaxation from being a real outcome, and splits the case there. */
final class Branching {
    /** Two changes. Every real outcome of the case survives one of them, and the relaxation survives neither. */
    record Split(Predicate<Case> nearer, Predicate<Case> farther) {}

    private final Book book;
    private final Pools pools;
    private final Relaxation relaxed;

    /** Pools whose sum is one that they can make, though not with the members that the relaxation took. */
    private final List<Integer> rearranged = new ArrayList<>();

    Branching(Book book, Pools pools, Relaxation relaxed) {
        this.book = book;
        this.pools = pools;
        this.relaxed = relaxed;
    }

    /** Null if the relaxation's score is that of a real outcome. The widest gap goes first. */
    @Nullable
    Split split(Case within) {
        rearranged.clear();
        Split widest = null;
        long width = 0;
        for (int pair : within.open()) {
            int pool = pools.of[pair];
            if (!isBroken(pair)) {
                continue;
            }
            if (pool == Book.NONE) {
                if (book.size[pair] > width) {
                    width = book.size[pair];
                    widest = ordered(
                            part -> part.settle(pair, true),
                            part -> part.settle(pair, false),
                            2L * relaxed.cleared[pair] >= width);
                }
                continue;
            }
            int[] members = pools.open(within, pool);
            long sum = sum(members);
            Sums sums = pools.sums(members);
            long below = sums.atMost(sum);
            long above = sums.atLeast(sum);
            if (below == sum) {
                rearranged.add(pool);
            } else if (above - below > width) {
                width = above - below;
                long settled = pools.settled(within, pool);
                widest = ordered(
                        bounded(pool, settled + above, Integer.MAX_VALUE),
                        bounded(pool, 0, settled + below),
                        above - sum <= sum - below);
            }
        }
        return widest != null ? widest : outOfOrder(within);
    }

    /** The same question, without the work of finding what pools can make. */
    boolean isReal(Case within) {
        rearranged.clear();
        for (int pair : within.open()) {
            if (isBroken(pair)) {
                return false;
            }
        }
        return outOfOrder(within) == null;
    }

    /** The real outcome, when there was no split. Its pools' members are picked only if it is asked for. */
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

    /** F.8.4.4(b): inflexible, but partly cleared. */
    private boolean isBroken(int pair) {
        return relaxed.cleared[pair] > 0 && relaxed.cleared[pair] < book.size[pair] && !book.flexible[pair];
    }

    /** F.8.4.4(d). Only a pool's bound, or its rearrangement, can put a dearer pair ahead of a cheaper. */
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
                        part -> part.settle(cheaper, true),
                        part -> part.settle(book.flexible[cheaper] ? pair : cheaper, false));
            }
        }
        return null;
    }

    private long sum(int[] pairs) {
        long sum = 0;
        for (int pair : pairs) {
            sum += relaxed.cleared[pair];
        }
        return sum;
    }

    private static Predicate<Case> bounded(int pool, long least, long most) {
        return part -> {
            part.bound(pool, least, most);
            return true;
        };
    }

    private static Split ordered(Predicate<Case> up, Predicate<Case> down, boolean upFirst) {
        return upFirst ? new Split(up, down) : new Split(down, up);
    }
}
