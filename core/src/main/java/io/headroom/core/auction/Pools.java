package io.headroom.core.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Groups inflexible pairs that have the same price and area into pools. Swapping members of a pool does not change
 * welfare, so the search asks only which sums a pool can make. The tie-break chooses which members clear.
 */
final class Pools {
    /** A larger group becomes several pools, so that each bit set stays within 4 MB. */
    private static final long MOST_KILOWATTS = 1L << 25;

    private static final int LARGE = 8;
    private static final int MOST_CACHED_WORDS = 4 << 20;

    /** Each pair's pool, or {@link Book#NONE}. */
    final int[] of;

    final List<int[]> members = new ArrayList<>();

    private final Book book;
    private final List<Integer> smallest = new ArrayList<>();
    private final Map<List<Integer>, Sums> cache = new HashMap<>();
    private long cachedWords;

    Pools(Book book) {
        this.book = book;
        of = new int[book.count];
        Arrays.fill(of, Book.NONE);
        Map<List<Long>, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < book.count; i++) {
            boolean tied = (i > 0 && book.price[i - 1] == book.price[i])
                    || (i + 1 < book.count && book.price[i + 1] == book.price[i]);
            if (tied && !book.flexible[i] && !book.eligibility.barred[i]) {
                groups.computeIfAbsent(List.of(book.price[i], (long) book.area[i]), key -> new ArrayList<>())
                        .add(i);
            }
        }
        groups.values().forEach(this::split);
    }

    /** The kW of the members that are settled as full. */
    long settled(Case within, int pool) {
        long total = 0;
        for (int member : members.get(pool)) {
            total += within.settled(member);
        }
        return total;
    }

    boolean isInLarge(int pair) {
        return of[pair] != Book.NONE && members.get(of[pair]).length >= LARGE;
    }

    int smallest(int pool) {
        return smallest.get(pool);
    }

    int[] open(Case within, int pool) {
        return IntStream.of(members.get(pool)).filter(within::isOpen).toArray();
    }

    int[] sizes(int[] pairs) {
        return IntStream.of(pairs).map(pair -> book.size[pair]).toArray();
    }

    Sums sums(int[] pairs) {
        if (cachedWords > MOST_CACHED_WORDS) {
            cache.clear();
            cachedWords = 0;
        }
        return cache.computeIfAbsent(IntStream.of(pairs).boxed().toList(), key -> {
            Sums sums = Sums.of(sizes(pairs));
            cachedWords += sums.words() + 3L * pairs.length;
            return sums;
        });
    }

    private void split(List<Integer> group) {
        for (int from = 0, to = 0; from < group.size(); from = to) {
            for (long total = 0; to < group.size() && total < MOST_KILOWATTS; to++) {
                total += book.size[group.get(to)];
            }
            if (to - from > 1) {
                group.subList(from, to).forEach(pair -> of[pair] = members.size());
                members.add(group.subList(from, to).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
                smallest.add(group.subList(from, to).stream()
                        .mapToInt(pair -> book.size[pair])
                        .min()
                        .orElseThrow());
            }
        }
    }
}
