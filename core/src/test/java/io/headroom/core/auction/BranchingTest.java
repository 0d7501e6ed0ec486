package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BranchingTest {
    private Book book;
    private Pools pools;
    private Relaxation relaxed;
    private Case within;

    private Branching solve(int demanded, String areas, String offers) {
        book = Books.of(demanded, areas, offers);
        pools = new Pools(book);
        relaxed = new Relaxation(book, pools);
        within = Case.start(book);
        relaxed.solve(within);
        return new Branching(book, pools, relaxed);
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "5, 10", "9, 10"})
    void aBrokenPairIsTriedFirstAtItsNearerEnd(int demanded, int first) {
        Branching branching = solve(demanded, "", "- 10:10");
        assertThat(branching.isReal(within)).isFalse();
        Iterator<Case> parts = branching.split(within, (pair, width) -> width).parts(within);
        assertThat(List.of(parts.next().settled(0), parts.next().settled(0))).containsExactly(first, 10 - first);
    }

    @Test
    void theMostUrgentSplitIsChosenAndTheFirstOfEquals() {
        Branching branching = solve(99, "A 0 1; B 0 1", "A 10:5; B 20:9");
        assertThat(branching.split(within, (pair, width) -> width).pair()).isOne();
        assertThat(branching.split(within, (pair, width) -> -width).pair()).isZero();
        assertThat(branching.split(within, (pair, width) -> 0).pair()).isZero();
    }

    /** Three pairs of 10 kW, one of them already full, can make 10, 20 or 30. */
    @ParameterizedTest
    @CsvSource({"24, 0, 20", "25, 30, 2147483647"})
    void aPoolIsSplitBetweenTheTwoSumsAroundTheWantedOne(int demanded, long least, long most) {
        Branching branching = solve(demanded, "", "- 10:10; - 10:10; - 10:10");
        within.settle(0, true);
        relaxed.solve(within);
        Branching.Split split = branching.split(within, (pair, width) -> width);
        assertThat(split.width()).isEqualTo(10);
        assertThat(split.parts(within).next().bounds).containsExactly(new Case.Bound(0, least, most));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 8, 9, 12, 14})
    void aPoolThatCanMakeItsSumNeedsNoSplit(int demanded) {
        Branching branching = solve(demanded, "", "- 10:3; - 10:5; - 10:9");
        assertThat(branching.split(within, (pair, width) -> width)).isNull();
        int[] cleared = branching.outcome(within).get();
        assertThat(IntStream.of(cleared).sum()).isEqualTo(demanded);
        assertThat(IntStream.range(0, 3)).allMatch(pair -> cleared[pair] % book.size[pair] == 0);
    }

    @Test
    void aBoundThatPutsADearerPairFirstIsSplitOnTheCheaper() {
        Branching branching = solve(9, "", "- 10:3 20:3; - 10:3");
        assertThat(branching.isReal(within)).isTrue();
        within.bound(0, 0, 0);
        relaxed.solve(within);
        assertThat(branching.isReal(within)).isFalse();
        Iterator<Case> parts = branching.split(within, (pair, width) -> width).parts(within);
        assertThat(parts.next().settled(book.previous[2])).isEqualTo(3);
        Case without = parts.next();
        assertThat(List.of(without.isOpen(book.previous[2]), without.isOpen(2))).containsOnly(false);
    }

    @Test
    void aPoolIsInflexibleUnbarredPairsOfOnePriceAndArea() {
        solve(
                99,
                "A 0 9",
                "- 5:1; - 10:4; - 10:2; - 10:3f; A 10:3; " + "- 20:1; ".repeat(8) + "- 30:99; - 40:1y; - 40:1y");
        assertThat(pools.members).extracting(members -> members.length).containsExactly(2, 8);
        assertThat(pools.smallest(0)).isEqualTo(2);
        assertThat(IntStream.range(0, book.count).filter(pools::isInLarge)).containsExactly(5, 6, 7, 8, 9, 10, 11, 12);
        assertThat(pools.sums(pools.members.get(0))).isSameAs(pools.sums(pools.members.get(0)));
    }

    @Test
    void aPoolEndsOnceItHoldsTwoToTheTwentyFifthKilowatts() {
        solve(1, "", "- 10:16777216; ".repeat(4) + "- 10:16777216");
        assertThat(pools.members).extracting(members -> members.length).containsExactly(2, 2);
    }

    @Test
    void boundsOnAPoolOnlyTighten() {
        solve(99, "", "- 10:3; - 10:5; - 20:3; - 20:5");
        within.bound(0, 3, 9);
        assertThat(List.of(within.isBounded(0), within.isBounded(1), within.isBounded(Book.NONE)))
                .containsExactly(true, false, false);
        within.bound(0, 0, 5);
        assertThat(within.bounds).containsExactly(new Case.Bound(0, 3, 5));
        within.bound(1, 9, 9);
        assertThat(relaxed.solve(within)).isNull();
    }

    /** The curve pays €100, and at A's maximum a kW is worth its own price. Over ten euro apart is steep. */
    @ParameterizedTest
    @CsvSource({"90, false", "89.99, true"})
    void anAreaIsPinnedWhereItsPriceDiffersSteeplyFromTheOneAroundIt(String price, boolean pinned) {
        solve(100, "A 0 5; B 0 99 A", "A " + price + ":9f");
        ShadowPrices prices = new ShadowPrices(book, pools, within, relaxed);
        assertThat(List.of(prices.isPinned(0), prices.isPinned(1), prices.isPinned(2)))
                .containsExactly(false, pinned, pinned);
    }

    /** At the margin of €20, leaving out the 4 kW at €10 loses 4,000 cents × kW, and one flexible kW at €30 loses 1,000. */
    @ParameterizedTest
    @CsvSource({"999, 1", "1000, 2", "3999, 2", "4000, 3"})
    void aPairIsSettledOnceMovingItWouldLoseMoreThanTheSlack(long slack, int open) {
        solve(6, "", "- 10:4; - 20:9f; - 30:9f");
        ShadowPrices prices = new ShadowPrices(book, pools, within, relaxed);
        assertThat(prices.isPinned(0)).as("at the curve's drop").isTrue();
        assertThat(prices.settleLosers(within, slack, pair -> false)).isTrue();
        assertThat(within.open()).hasSize(open);
    }
}
