package io.headroom.core.auction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows that a pair lost a tie, by finding cleared pairs at the same price that it could replace kW for kW. */
final class Swaps {
    private final Book book;
    private final int[] cleared;
    private final long[] sums;

    /** The cleared pairs that could be replaced, because no rule and no other pair needs them, grouped by price. */
    private final Map<Long, List<Integer>> movable;

    private final Map<List<Integer>, Sums> totals = new HashMap<>();
    private final int largest;

    Swaps(Book book, int[] cleared, long[] sums, IntPredicate isMovable) {
        this.book = book;
        this.cleared = cleared;
        this.sums = sums;
        movable = IntStream.range(0, book.count)
                .filter(isMovable)
                .boxed()
                .collect(Collectors.groupingBy(pair -> book.price[pair]));
        largest = IntStream.of(book.size).max().orElse(0);
    }

    boolean couldReplaceEquals(int pair) {
        int gate = book.eligibility.gate[pair];
        // An exempt pair cannot replace the one-year pairs that it waits for.
        List<Integer> equals = movable.getOrDefault(book.price[pair], List.of()).stream()
                .filter(other -> gate == Book.NONE
                        || !book.eligibility.oneYear[other]
                        || !book.areas.holds(gate, book.area[other]))
                .toList();
        if (book.flexible[pair]) {
            return equals.stream().anyMatch(other -> {
                int moved = book.flexible[other] ? 1 : cleared[other];
                return other != pair
                        && moved <= book.size[pair] - cleared[pair]
                        && canMove(book.area[other], book.area[pair], moved);
            });
        }
        // Keep only pairs whose area could give up this pair's whole size, so that any share of that size is safe too.
        List<Integer> givers = equals.stream()
                .filter(other -> canMove(book.area[other], book.area[pair], book.size[pair]))
                .toList();
        return !givers.isEmpty()
                && totals.computeIfAbsent(givers, this::totalsOf).has(book.size[pair]);
    }

    private Sums totalsOf(List<Integer> givers) {
        Sums made = new Sums(largest);
        for (int giver : givers) {
            if (book.flexible[giver]) {
                made.addFlexible(cleared[giver]);
            } else {
                made.add(cleared[giver]);
            }
        }
        return made;
    }

    /** Whether kW can pass from one area to another, with no maximum broken and no area left short. */
    private boolean canMove(int from, int to, long kilowatts) {
        AreaTree areas = book.areas;
        for (int area = from; !areas.holds(area, to); area = areas.parent[area]) {
            if (areas.required[area] > 0 && sums[area] - kilowatts < areas.required[area]) {
                return false;
            }
        }
        for (int area = to; !areas.holds(area, from); area = areas.parent[area]) {
            if (sums[area] + kilowatts > areas.maximum[area]) {
                return false;
            }
        }
        return true;
    }
}
