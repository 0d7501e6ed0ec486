package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What guides and watches the search. None of it can change an outcome. */
class SteeringTest {
    @Test
    void anAreaGoesFirstAfterTwentyVisitsAndTheNextAfterSixty() {
        AreaOrder order = new AreaOrder(3);
        order.newRound();
        order.visit(2);
        assertThat(visitsUntilFirst(order, 1)).isEqualTo(21);
        assertThat(visitsUntilFirst(order, 2)).isEqualTo(61);
        assertThat(List.of(order.rank(0), order.rank(1), order.rank(2))).containsExactly(0, 1, 2);
        assertThat(visitsUntilFirst(order, 2)).as("already first").isZero();
        order.visit(0);
        order.newRound();
        assertThat(visitsUntilFirst(order, 0)).isEqualTo(21);
    }

    /** A step over 9,900 pairs counts as 10,000 of the 50,000 between reports. */
    @Test
    void theSupervisorHearsAtTheStartAndThenByWorkDone() {
        List<Long> heard = new ArrayList<>();
        Watch watch = new Watch(
                progress -> {
                    heard.add(progress.steps());
                    return Supervisor.Order.CONTINUE;
                },
                () -> null);
        IntStream.range(0, 11).forEach(step -> watch.step(9_900));
        assertThat(heard).containsExactly(0L, 5L, 10L);
        assertThat(watch.steps()).isEqualTo(11);
    }

    @Test
    void aScorePutsShortfallFirstAndComparesItsFractionsExactly() {
        assertThat(List.of(
                        new Score(1, 9, 0, 2),
                        new Score(0, 5, 1, 3),
                        new Score(0, 5, 2, 5),
                        new Score(0, 5, 1, 2),
                        new Score(0, 6, 0, 2)))
                .isSorted();
        assertThat(new Score(0, 5, 1, 2).beats(new Score(0, 5, 2, 4))).isFalse();
        assertThat(new Score(0, 5, 1, 2).above(new Score(0, 5, 1, 2).less(3))).isEqualTo(4);
    }

    /** Of 12 kW wanted, 10 at €10 and 2 at €30 save 10 × 9,000 + 2 × 7,000 cents × kW. */
    @Test
    void noOutcomeBeatsTheMeritOrder() {
        assertThat(Books.of(12, "A 0 0", "A 10:10; - 30:50; - 40:5y")
                        .meritOrder()
                        .whole())
                .isEqualTo(104_000);
    }

    @Test
    void tablesShortenTheSearchAmongNearTies() {
        Random random = new Random(5);
        AuctionInput input = Books.input(100_001, "", Books.crowd("-", 16, i -> 2 * (4_000 + random.nextInt(5_000))));
        assertThat(steps(input, 0)).isLessThan(steps(input, Integer.MAX_VALUE) / 10);
    }

    private static long steps(AuctionInput input, int stepsBeforeTables) {
        AtomicLong steps = new AtomicLong();
        Clearing.run(
                input,
                progress -> {
                    steps.set(progress.steps());
                    return Supervisor.Order.CONTINUE;
                },
                stepsBeforeTables);
        return steps.get();
    }

    private static int visitsUntilFirst(AreaOrder order, int area) {
        return IntStream.rangeClosed(1, 500)
                .filter(visit -> order.visit(area))
                .findFirst()
                .orElse(0);
    }
}
