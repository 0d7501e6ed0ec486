package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrowdsTest {
    private static final ShadowPrices.Range ALL = new ShadowPrices.Range(0, Integer.MAX_VALUE);

    private record Subset(long sum, long loss, List<Integer> taken) {}

    @Test
    void aTableGivesEachSumsBestSubset() {
        Random random = new Random(2);
        for (int round = 0; round < 150; round++) {
            Book book = Books.of(
                    1,
                    "",
                    IntStream.range(0, 8)
                            .mapToObj(i -> "- 50.0" + random.nextInt(4) + ":" + (1 + random.nextInt(6)))
                            .collect(Collectors.joining("; ")));
            int[] pairs = IntStream.range(0, 8).toArray();
            long margin = book.price[random.nextInt(8)];
            long slack = random.nextInt(14);
            long most = slack - random.nextInt(2);
            int least = random.nextInt(20);
            ShadowPrices.Range range = new ShadowPrices.Range(least, least + (long) random.nextInt(12));
            SubsetTable table = SubsetTable.of(book, pairs, margin, slack, range);

            assertThat(table.rows(range, most).stream()
                            .map(row ->
                                    new Subset(row.sum(), row.loss(), taken(table.settled(Case.start(book), row), 8))))
                    .containsExactlyElementsOf(best(book, margin).stream()
                            .filter(subset -> range.holds(subset.sum()) && subset.loss() <= most)
                            .toList());
        }
    }

    /** With sizes of 1, 2, 4 and so on, every subset has a sum of its own. */
    @Test
    void aTableKeepsOnlyRowsThatCanReachItsRangeAndGivesUpWhenTooLarge() {
        Book six = Books.of(1, "", Books.crowd("-", 6, i -> 1 << i));
        int[] pairs = IntStream.range(0, 6).toArray();
        assertThat(SubsetTable.of(six, pairs, 0, 1L << 40, ALL).size()).isEqualTo(8 + 8 + 6);
        for (long margin : new long[] {0, 6_000}) {
            for (long sum : new long[] {0, 63}) {
                assertThat(SubsetTable.of(six, pairs, margin, 1L << 40, new ShadowPrices.Range(sum, sum))
                                .size())
                        .isLessThan(8 + 8 + 6);
            }
        }
        Book many = Books.of(1, "", Books.crowd("-", 18, i -> 1 << i));
        assertThat(SubsetTable.of(many, IntStream.range(0, 18).toArray(), 0, 1L << 40, ALL)
                        .rows(ALL, 1L << 40))
                .isNull();
    }

    /** Half a percent of €50.25 is 25 cents. */
    @ParameterizedTest
    @CsvSource({"- 50.25:1, true", "- 50.26:1, false", "- 50.07:1f, false", "A 50.07:1, false"})
    void aCrowdIsEightInflexiblePairsOfOneAreaWithinHalfAPercent(String eighth, boolean crowded) {
        Crowds crowds = crowds(Books.of(1, "A 0 9", "- 10:1; " + Books.crowd("-", 7, i -> 1) + "; " + eighth));
        assertThat(crowds.isCrowded(0)).isFalse();
        assertThat(IntStream.rangeClosed(1, 8).mapToObj(crowds::isCrowded)).containsOnly(crowded);
    }

    @Test
    void aPairLeavesItsCrowdWhileAnotherOfItsUnitIsOpen() {
        Book book = Books.of(1, "A 0 9", Books.crowd("A", 7, i -> 1) + "; A 10:1 50.07:1; A 50.08:1 90:1; - 50.09:1");
        Crowds crowds = crowds(book);
        Case within = Case.start(book);
        assertThat(crowds.of(within, 1)).containsExactly(1, 2, 3, 4, 5, 6, 7);
        within.settle(0, true);
        within.settle(11, false);
        assertThat(crowds.of(within, 1)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(crowds.of(within, 0)).isEmpty();
    }

    @Test
    void aTableServesAgainWithinItsSlackAndAHundredMegawattsOfItsRange() {
        Crowds crowds = crowds(Books.of(1, "", Books.crowd("-", 8, i -> 5)));
        int[] pairs = IntStream.range(0, 8).toArray();
        SubsetTable table = crowds.table(pairs, 5_000, 100, new ShadowPrices.Range(10, 20));
        assertThat(crowds.table(pairs, 5_000, 100, new ShadowPrices.Range(-99_990, 100_020)))
                .isSameAs(table);
        SubsetTable wider = crowds.table(pairs, 5_000, 100, new ShadowPrices.Range(10, 100_021));
        assertThat(wider).isNotSameAs(table);
        assertThat(crowds.table(pairs, 5_000, 101, new ShadowPrices.Range(10, 20)))
                .isNotSameAs(wider);
    }

    @Test
    void anAreaWhoseTableWasTooLargeIsNotTriedAgainWithThatSlack() {
        Random random = new Random(3);
        Book book = Books.of(1, "", Books.crowd("-", 40, i -> 1 + random.nextInt(3_000_000)));
        AtomicLong tries = new AtomicLong();
        Crowds crowds = new Crowds(
                book,
                new Pools(book),
                new Watch(
                        progress -> {
                            tries.incrementAndGet();
                            return Supervisor.Order.CONTINUE;
                        },
                        () -> null));
        int[] pairs = IntStream.range(0, 40).toArray();
        assertThat(crowds.table(pairs, 5_000, 1L << 40, ALL)).isNull();
        assertThat(crowds.table(pairs, 5_000, 1L << 40, ALL)).isNull();
        assertThat(tries).hasValue(1);
        assertThat(crowds.table(pairs, 5_000, 10, ALL)).isNotNull();
    }

    /** Every sum that could beat the slack has a part, with its best subset, and none comes twice. */
    @Test
    void aSplitLeavesOutNoSumWithinItsSlack() {
        Random random = new Random(4);
        for (int round = 0; round < 60; round++) {
            Book book = Books.of(40 + random.nextInt(40), "", Books.crowd("-", 8, i -> 10 + random.nextInt(20)));
            Pools pools = new Pools(book);
            Relaxation relaxed = new Relaxation(book, pools);
            Case within = Case.start(book);
            Score bound = relaxed.solve(within);
            Branching.Split split = new Branching(book, pools, relaxed).split(within, (pair, width) -> width);
            if (split == null) {
                continue;
            }
            long slack = random.nextInt(4) * 40_000L + random.nextInt(300);
            List<Subset> all = best(book, book.price[split.pair()]);
            CrowdSplit parts = new CrowdSplit(book, crowds(book), relaxed, within, split, bound, () -> slack);
            List<List<Integer>> given = new ArrayList<>();
            parts.forEachRemaining(part -> given.add(taken(part, 8)));

            assertThat(given)
                    .doesNotHaveDuplicates()
                    .containsAll(near(book, all, bound.less(slack)))
                    // A range is at most four times as wide as it need be.
                    .isSubsetOf(near(book, all, bound.less(4 * slack + 30_000)));
            assertThatThrownBy(parts::next).isInstanceOf(NoSuchElementException.class);
        }
    }

    private static List<List<Integer>> near(Book book, List<Subset> subsets, Score floor) {
        return subsets.stream()
                .map(Subset::taken)
                .filter(taken -> !floor.beats(
                        book.score(taken.stream().mapToInt(Integer::intValue).toArray())))
                .toList();
    }

    private static Crowds crowds(Book book) {
        return new Crowds(book, new Pools(book), new Watch(Supervisor.NONE, () -> null));
    }

    private static List<Integer> taken(Case part, int count) {
        return IntStream.range(0, count).mapToObj(part::settled).toList();
    }

    /** Counting down, with the first pair as the highest bit, meets the winner of a tie first. */
    private static List<Subset> best(Book book, long margin) {
        Map<Long, Subset> best = new HashMap<>();
        for (int bits = (1 << book.count) - 1; bits >= 0; bits--) {
            List<Integer> taken = new ArrayList<>();
            long sum = 0;
            long loss = 0;
            for (int pair = 0; pair < book.count; pair++) {
                int kilowatts = (bits >> (book.count - 1 - pair) & 1) * book.size[pair];
                taken.add(kilowatts);
                sum += kilowatts;
                loss += (book.price[pair] - margin)
                        * (book.price[pair] < margin ? kilowatts - book.size[pair] : kilowatts);
            }
            best.merge(
                    sum, new Subset(sum, loss, taken), (first, later) -> later.loss() < first.loss() ? later : first);
        }
        return best.values().stream()
                .sorted(Comparator.comparingLong(Subset::loss).thenComparingLong(Subset::sum))
                .toList();
    }
}
