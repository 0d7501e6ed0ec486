package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SumsTest {
    @Test
    void theBitSetHoldsWhatEverySubsetMakes() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            int[] sizes = random.ints(5, 1, 150).toArray();
            NavigableSet<Long> made = made(sizes, 0);
            Sums sums = Sums.of(sizes);
            assertThat(sums.words()).isEqualTo(made.last() / 64 + 1);
            for (long total = 0; total <= made.last(); total++) {
                assertThat(List.of(sums.has(total), sums.atMost(total), sums.atLeast(total)))
                        .isEqualTo(List.of(made.contains(total), made.floor(total), made.ceiling(total)));
            }
            assertThat(sums.has(made.last() + 64)).isFalse();
            assertThat(sums.atLeast(made.last() + 1)).isEqualTo(64L * sums.words());
            for (long total : made) {
                boolean[] picked = new boolean[sizes.length];
                Sums.pick(sizes, 0, sizes.length, total, picked);
                assertThat(IntStream.range(0, sizes.length)
                                .filter(i -> picked[i])
                                .mapToLong(i -> sizes[i])
                                .sum())
                        .isEqualTo(total);
            }
        }
    }

    /** All are multiples of 3, so a reach of 10 steps is 30 kW from either end. */
    @Test
    void laterSumsAreExactWithinTheirReachAndAnyMultipleBeyondIt() {
        int[] sizes = {33, 12, 27, 90, 21};
        LaterSums later =
                new LaterSums(Books.of(1, "", Books.crowd("-", 5, i -> sizes[i])), new int[] {0, 1, 2, 3, 4}, 10);
        NavigableSet<Long> made = made(sizes, 1);
        assertThat(LongStream.of(-5, 0, 1, 13, 22, 31, 59, 121, 124, 139, 150).map(wanted -> later.atLeast(1, wanted)))
                .containsExactly(0L, 0L, 12L, 21L, 27L, 33L, 60L, 123L, 129L, 150L, 150L);
        assertThat(later.atLeast(1, 64)).isEqualTo(66);
        assertThat(later.atLeast(1, 28)).isEqualTo(made.ceiling(28L));
        assertThat(later.atMost(1, 149)).isEqualTo(made.lower(150L));
        assertThat(later.atLeast(1, 151)).isGreaterThan(Integer.MAX_VALUE);
    }

    private static NavigableSet<Long> made(int[] sizes, int from) {
        NavigableSet<Long> made = new TreeSet<>(List.of(0L));
        IntStream.of(sizes)
                .skip(from)
                .forEach(
                        size -> made.addAll(made.stream().map(sum -> sum + size).toList()));
        return made;
    }
}
