package io.headroom.core.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves the last step of the tie-break: gives each pair in turn the most kW that still lets every {@link SumGroup}
 * meet its range. It backtracks when a choice turns out to leave no solution.
 */
final class SumPuzzle {
    private static final long FIRST_REACH = 1L << 17;

    /** 96 MB of bit sets. */
    private static final long MOST_BITS = 768L << 20;

    private static final int MOST_REMEMBERED = 100_000;

    private final Book book;
    private final Watch watch;
    private final List<SumGroup> outermost;
    private final List<SumGroup> groups;
    private final boolean linked;
    private final int[] pairs;

    /** For each position in {@link #pairs}, the groups that contain that pair, outermost first. */
    private final List<List<SumGroup>> holders = new ArrayList<>();

    private final Set<List<Long>> deadEnds = new HashSet<>();

    SumPuzzle(Book book, Watch watch, List<SumGroup> outermost, boolean linked) {
        this.book = book;
        this.watch = watch;
        this.outermost = outermost;
        this.linked = linked;
        groups = outermost.stream().flatMap(SumGroup::all).toList();
        pairs = outermost.stream()
                .flatMapToInt(group -> IntStream.of(group.pairs()))
                .sorted()
                .toArray();
        for (int pair : pairs) {
            holders.add(groups.stream()
                    .filter(group -> Arrays.binarySearch(group.pairs(), pair) >= 0)
                    .toList());
        }
    }

    /**
     * Writes the kW of the puzzle's pairs into {@code cleared}, and returns false if there is no solution. It tries
     * small bit sets first, and larger ones if it has to backtrack often.
     */
    boolean solve(int[] cleared) {
        long mostReach = MOST_BITS
                / Math.max(
                        1,
                        groups.stream().mapToInt(group -> group.pairs().length).sum());
        for (long reach = Math.min(FIRST_REACH, mostReach); ; reach = Math.min(4 * reach, mostReach)) {
            for (SumGroup group : groups) {
                group.prepare(book, reach);
            }
            Optional<Boolean> solved =
                    attempt(cleared, reach == mostReach ? Long.MAX_VALUE : 4L * pairs.length + reach / 256);
            if (solved.isPresent()) {
                return solved.get();
            }
        }
    }

    /** Returns whether there is a solution, or empty if the attempt runs out of steps. */
    private Optional<Boolean> attempt(int[] cleared, long steps) {
        if (!outermost.stream().allMatch(SumGroup::mayBeMet)) {
            return Optional.of(false);
        }
        int place = 0;
        int most = Integer.MAX_VALUE;
        for (long step = 0; place < pairs.length; step++) {
            if (step == steps) {
                return Optional.empty();
            }
            watch.step(groups.size());
            int pair = pairs[place];
            int cheaper = book.previous[pair];
            boolean waits = cheaper != Book.NONE && cleared[cheaper] < book.size[cheaper];
            int amount = !deadEnds.isEmpty() && deadEnds.contains(state(place))
                    ? -1
                    : largest(place, 0, Math.min(most, waits ? 0 : book.size[pair]));
            if (amount >= 0) {
                cleared[pair] = amount;
                take(place++, 1, amount, amount);
                most = Integer.MAX_VALUE;
            } else if (place == 0) {
                return Optional.of(false);
            } else {
                if (!linked && deadEnds.size() < MOST_REMEMBERED) {
                    deadEnds.add(state(place));
                }
                most = cleared[pairs[--place]] - 1;
                take(place, -1, most + 1, most + 1);
            }
        }
        return Optional.of(true);
    }

    /** Returns the most kW, within a range, that the pair at this position may clear, or -1 if no amount is allowed. */
    private int largest(int place, int least, int most) {
        int size = book.size[pairs[place]];
        if (most < least) {
            return -1;
        }
        if (!book.flexible[pairs[place]]) {
            if (most == size && allows(place, size, size)) {
                return size;
            }
            return allows(place, 0, 0) ? 0 : -1;
        }
        if (allows(place, most, most)) {
            return most;
        }
        if (least == most || !allows(place, least, most - 1)) {
            return -1;
        }
        watch.step(groups.size());
        int middle = (least + most) >>> 1;
        int upper = largest(place, middle + 1, most - 1);
        return upper >= 0 ? upper : largest(place, least, middle);
    }

    private boolean allows(int place, int least, int most) {
        take(place, 1, least, most);
        boolean allowed = holders.get(place).get(0).mayBeMet();
        take(place, -1, least, most);
        return allowed;
    }

    private void take(int place, int sign, long least, long most) {
        for (SumGroup group : holders.get(place)) {
            group.take(sign, sign * least, sign * most);
        }
    }

    private List<Long> state(int place) {
        return Stream.concat(Stream.of((long) place), groups.stream().map(SumGroup::taken))
                .toList();
    }
}
