package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Warning;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClearingTest {
    @ParameterizedTest
    @EnumSource
    void aRunStoppedAtAnyPointGivesAnAllowedOutcomeAndATrueGap(Shape shape) {
        AuctionInput input = shape.auction(400, 2);
        List<Supervisor.Progress> reports = new ArrayList<>();
        ClearingResult optimum = Clearing.run(input, progress -> {
            reports.add(progress);
            return Supervisor.Order.CONTINUE;
        });
        assertThat(reports).extracting(Supervisor.Progress::steps).isNotEmpty().isSorted();
        for (int allowed = 0; allowed < reports.size(); allowed += 1 + reports.size() / 8) {
            // Each look at this clock takes a nanosecond.
            ClearingResult stopped = Clearing.run(
                    input,
                    Supervisor.NONE.limitedTo(Duration.ofNanos(allowed + 1L), new AtomicLong()::incrementAndGet));
            assertThat(stopped.status()).isEqualTo(ClearingResult.Status.TIME_LIMIT);
            assertThat(stopped.breaches()).allMatch(breach -> breach.clause().equals("F.8.4.4(e)(i)"));
            assertThat(stopped.welfare().value().add(stopped.gap().welfare()))
                    .isGreaterThanOrEqualTo(optimum.welfare().value());
            assertThat(stopped.shortfall().value().minus(stopped.gap().shortfall()))
                    .isLessThanOrEqualTo(optimum.shortfall().value());
            assertThat(stopped.cleared().step().reasoning()).contains("not proven");
        }
    }

    @Test
    void aRunCanBeCancelled() {
        assertThat(Clearing.run(Shape.TIED.auction(50, 0), progress -> Supervisor.Order.CANCEL)
                        .status())
                .isEqualTo(ClearingResult.Status.CANCELLED);
    }

    @Test
    void inputBeyondTheLimitsIsRefusedBeforeAnySearch() {
        AuctionInput most = Shape.SPREAD.auction(5_000, 0);
        assertThat(Clearing.run(most, Supervisor.NONE).status()).isEqualTo(ClearingResult.Status.OPTIMAL);
        List<NetConstraint> areas = IntStream.range(0, 51)
                .mapToObj(i -> new NetConstraint("Area " + i, null, Megawatts.ZERO, null))
                .toList();
        assertThatThrownBy(() -> Clearing.run(
                        auction(areas, Shape.SPREAD.auction(5_001, 0).offers()), progress -> {
                            throw new AssertionError("searched");
                        }))
                .hasMessage(
                        "An auction can have at most 5,000 units, but this one has 5,001; An auction can have at most 50 areas, but this one has 51");
    }

    @Test
    void everyFaultInAnOfferIsNamed() {
        Offer faulty = new Offer(
                "A",
                "Nowhere",
                Currency.EUR,
                false,
                false,
                List.of(
                        pair("5", "0"),
                        pair("5", "1"),
                        pair("5.001", "1"),
                        new Offer.Pair(new BigDecimal(-1), Megawatts.of("1"), true, 0)));
        assertThat(auction(List.of(), List.of(faulty, new Offer("A", null, Currency.GBP, false, false, List.of())))
                        .faults())
                .extracting(Fault::path)
                .containsExactlyInAnyOrder(
                        "gbpPerEur",
                        "offers[0].area",
                        "offers[0].pairs[0].mw",
                        "offers[0].pairs[1].price",
                        "offers[0].pairs[2].price",
                        "offers[0].pairs[3].price",
                        "offers[0].pairs[3].years",
                        "offers[1].unit",
                        "offers[1].pairs");
    }

    @Test
    void theResultGivesEachAreasLimitEachPairsReasonAndTheCost() {
        ClearingResult result = Clearing.run(
                auction(
                        List.of(
                                new NetConstraint("Short", null, Megawatts.of("10"), null),
                                new NetConstraint("Capped", null, Megawatts.ZERO, Megawatts.of("30"))),
                        List.of(
                                offer("A", "Capped", "10", "50"),
                                offer("B", null, "20", "80"),
                                offer("C", "Short", "90", "20"))),
                Supervisor.NONE);
        assertThat(result.areas())
                .extracting(area -> area.cleared().toString(), AreaResult::binding)
                .containsExactly(
                        tuple("30.000", AreaResult.Binding.MAXIMUM), tuple("10.000", AreaResult.Binding.MINIMUM));
        assertThat(result.pairs().get(0).explanation())
                .isEqualTo(
                        "Cleared in part. For the rest: Turned away by a maximum: Capped is at its Net Maximum Quantity (F.8.4.4(e)(ii)).");
        assertThat(result.pairs().get(2).explanation())
                .startsWith("Cleared in part. Needed for an area")
                .contains("Short");
        // 30 + 60 MW at the clearing price of 20, and 10 MW at its own 90.
        assertThat(result.cost().value()).isEqualByComparingTo("2700");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theResultSaysWhenTheCurvePassesBetweenTwoOffers() {
        ClearingResult result = Clearing.run(
                auction(List.of(), List.of(offer("A", null, "10", "60"), offer("B", null, "101", "60"))),
                Supervisor.NONE);
        assertThat(result.clearingPrice().value()).isEqualByComparingTo("10");
        assertThat(result.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("assumption A11 sets the price");
    }

    @Test
    void theLargestFiguresDoNotOverflow() {
        DemandCurve curve = new DemandCurve(List.of(
                new DemandCurve.Point(Megawatts.ZERO, new BigDecimal("10000000")),
                new DemandCurve.Point(Megawatts.of("999999.999"), new BigDecimal("0.01"))));
        AuctionInput input = new AuctionInput(
                CodeVersion.latest(),
                curve,
                BigDecimal.ZERO,
                "",
                null,
                List.of(),
                IntStream.range(0, 40)
                        .mapToObj(i -> offer("U" + i, null, "" + (1 + 249_999 * i), "99999.999"))
                        .toList());
        ClearingResult result = Clearing.run(input, Supervisor.NONE);
        assertThat(result.welfare().value())
                .isEqualTo(Judge.of(input, Judge.cleared(result)).welfare().rounded(2));
    }

    /** The curve pays 100 for each of 100 MW. */
    private static AuctionInput auction(List<NetConstraint> areas, List<Offer> offers) {
        return new AuctionInput(
                CodeVersion.latest(),
                new DemandCurve(List.of(
                        new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(100)),
                        new DemandCurve.Point(Megawatts.of("100"), new BigDecimal(100)))),
                BigDecimal.ZERO,
                "",
                null,
                areas,
                offers);
    }

    private static Offer offer(String unit, String area, String price, String mw) {
        return new Offer(unit, area, Currency.EUR, false, false, List.of(pair(price, mw)));
    }

    private static Offer.Pair pair(String price, String mw) {
        return new Offer.Pair(new BigDecimal(price), Megawatts.of(mw), true, 1);
    }
}
