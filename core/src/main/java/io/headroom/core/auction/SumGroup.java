package io.headroom.core.auction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A constraint in the tie-break: a set of pairs whose cleared kW must sum to a value in a range. Groups nest as areas
 * do, and an inner group has a range of its own.
 */
final class SumGroup {
    /**
     * The most passes spent narrowing the ranges. Narrowing is only a shortcut, so it may stop while they are still
     * changing.
     */
    private static final int MOST_ROUNDS = 40;

    private final List<SumGroup> inner = new ArrayList<>();
    private final List<Integer> own = new ArrayList<>();
    private long least;
    private long most;
    private int[] pairs = {};
    private @Nullable LaterSums later;

    // The pairs decided so far, and the range of kW that they take.
    private int decided;
    private long takenLeast;
    private long takenMost;

    // What the undecided pairs must still sum to.
    private long low;
    private long high;

    SumGroup(long least, long most) {
        this.least = least;
        this.most = most;
    }

    void addInner(SumGroup group) {
        inner.add(group);
    }

    void addPair(int pair) {
        own.add(pair);
    }

    /** Returns the pairs of this group and of its inner groups, in tie-break order. */
    int[] pairs() {
        return pairs;
    }

    /**
     * Splits this group into groups that do not affect each other. An inner group whose sum is fixed is taken out of
     * the group around it.
     */
    List<SumGroup> separate(Book book) {
        List<SumGroup> separate = new ArrayList<>(List.of(this));
        simplify(book, separate);
        return separate;
    }

    /** This group and all inside it. */
    Stream<SumGroup> all() {
        return Stream.concat(Stream.of(this), inner.stream().flatMap(SumGroup::all));
    }

    void prepare(Book book, long reach) {
        later = new LaterSums(book, pairs, reach);
        decided = 0;
        takenLeast = 0;
        takenMost = 0;
    }

    /** Records that the next pair clears some amount in a range. Calling it with the arguments negated undoes that. */
    void take(int count, long atLeast, long atMost) {
        decided += count;
        takenLeast += atLeast;
        takenMost += atMost;
    }

    long taken() {
        return takenLeast;
    }

    /**
     * Returns false only if the undecided pairs cannot meet every range. True may be wrong while some pairs are
     * undecided, but is exact once all are decided.
     */
    boolean mayBeMet() {
        reset();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!narrowOutward()) {
                return false;
            }
            if (!narrowInward()) {
                break;
            }
        }
        return true;
    }

    /**
     * Moves inner groups with a fixed sum to {@code separate}, and merges those whose range rules nothing out. Returns
     * the kW that were moved out of this group.
     */
    private long simplify(Book book, List<SumGroup> separate) {
        long left = 0;
        List<SumGroup> candidates = List.copyOf(inner);
        inner.clear();
        for (SumGroup group : candidates) {
            left += group.simplify(book, separate);
            if (group.least == group.most) {
                left += group.least;
                separate.add(group);
            } else if (group.least == 0 && group.most == group.size(book)) {
                inner.addAll(group.inner);
                own.addAll(group.own);
            } else {
                inner.add(group);
            }
        }
        if (!inner.isEmpty() && !own.isEmpty()) {
            SumGroup rest = new SumGroup(0, Demand.UNLIMITED);
            rest.own.addAll(own);
            rest.simplify(book, separate);
            inner.add(rest);
            own.clear();
        }
        pairs = IntStream.concat(
                        own.stream().mapToInt(Integer::intValue),
                        inner.stream().flatMapToInt(group -> IntStream.of(group.pairs)))
                .sorted()
                .toArray();
        least = Math.max(0, least - left);
        most = Math.min(size(book), most - left);
        return left;
    }

    private long size(Book book) {
        return IntStream.of(pairs).mapToLong(pair -> book.size[pair]).sum();
    }

    private void reset() {
        low = least - takenMost;
        high = most - takenLeast;
        inner.forEach(SumGroup::reset);
    }

    private boolean narrowOutward() {
        long lows = 0;
        long highs = inner.isEmpty() ? Demand.UNLIMITED : 0;
        for (SumGroup group : inner) {
            if (!group.narrowOutward()) {
                return false;
            }
            lows += group.low;
            highs += group.high;
        }
        low = requireNonNull(later).atLeast(decided, Math.max(low, lows));
        high = later.atMost(decided, Math.min(high, highs));
        return low <= high;
    }

    /** Narrows each inner group's range to fit this group's range. Returns true if any range changed. */
    private boolean narrowInward() {
        long lows = 0;
        long highs = 0;
        for (SumGroup group : inner) {
            lows += group.low;
            highs += group.high;
        }
        boolean changed = false;
        for (SumGroup group : inner) {
            long from = Math.max(group.low, low - (highs - group.high));
            long to = Math.min(group.high, high - (lows - group.low));
            changed |= from > group.low || to < group.high;
            group.low = from;
            group.high = to;
            changed |= group.narrowInward();
        }
        return changed;
    }
}
