package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaymentTest {
    /** At £0.8 to the euro, £8 is €10 and £40 is €50. The curve pays 100 for each of 25 MW, so C sets a price of €50, or £40. */
    @Test
    void eachPairIsPaidTheClearingPriceInItsOwnCurrency() {
        ClearingResult result = Clearing.run(
                auction(
                        new BigDecimal("0.8"),
                        List.of(),
                        offer("A", Currency.GBP, "8", 1),
                        offer("B", Currency.EUR, "20", 1),
                        offer("C", Currency.GBP, "40", 1),
                        offer("D", Currency.EUR, "60", 1)),
                Supervisor.NONE);
        assertThat(result.pairs())
                .extracting(
                        pair -> String.valueOf(pair.paymentPrice()),
                        pair -> pair.annualPayment().toString(),
                        pair -> pair.asAwarded().mw().toString())
                .containsExactly(
                        tuple("40.00", "400.00", "10.000"),
                        tuple("50.00", "500.00", "10.000"),
                        tuple("40.00", "200.00", "5.000"),
                        tuple("null", "0.00", "0.000"));
        // 25 × 100 − (100 + 200 + 250), and 25 × 50.
        assertThat(result.working())
                .extracting(Step::result)
                .containsExactly("€50.00", "25.000 MW", "0.000 MW", "€1,950.00", "€1,250.00");
        assertThat(result.shortfall().step().reasoning()).isEqualTo("No area is short.");
        assertThat(result.cleared().step().assumptions()).containsExactly(Assumption.A10, Assumption.A15);
        assertThat(result.winningsOf("A").minus(result.winningsOf("C")))
                .isEqualTo(new Winnings(Megawatts.of("5"), new BigDecimal("250.00")));
    }

    @Test
    void anAreaThatCannotHoldItsRequirementIsWarnedOf() {
        List<NetConstraint> areas = List.of(
                area("Outer", null, "5", "5"), area("Inner", "Outer", "6", "9"), area("Own", "Outer", "2", "1"));
        ClearingResult result = Clearing.run(
                auction(null, areas, offer("A", Currency.EUR, "1", 1), offer("B", Currency.EUR, "101", 2)),
                Supervisor.NONE);
        assertThat(result.warnings().stream()
                        .skip(1)
                        .map(warning -> warning.subject() + warning.message().replaceFirst(".* of (\\w+).*", " in $1")))
                .containsExactly("Inner in Outer", "Own in Own");
        assertThat(result.shortfall().step().inputs())
                .extracting(Step::result)
                .containsExactly("5.000 MW", "6.000 MW", "2.000 MW");
        assertThat(result.cleared().step().assumptions())
                .contains(Assumption.A12)
                .doesNotContain(Assumption.A14);
    }

    @Test
    void everyFaultOfTheAreasAndTheRateIsNamed() {
        List<NetConstraint> areas =
                List.of(area("A", null, "-1", "-1"), area("A", "B", "0", "0"), area("B", "A", "0", "0"));
        assertThat(auction(BigDecimal.ZERO, areas, offer("U", Currency.GBP, "1", 51), offer("V", Currency.EUR, "1", 50))
                        .faults())
                .extracting(Fault::path)
                .containsExactly(
                        "gbpPerEur",
                        "constraints[0].netRequiredMw",
                        "constraints[0].netMaximumMw",
                        "constraints[1].name",
                        "constraints[1].within",
                        "offers[0].pairs[0].years");
    }

    @ParameterizedTest
    @CsvSource({
        "7000, 100, 100, 10, 1,",
        "-1, 100, 101, 0, 1.1, capacityRequirementMw existingCapacityPriceCap gbpPerEur offerPriceClearanceRatio",
        "0, -1, 0, 11, 0, auctionPriceCap gbpPerEur"
    })
    void theTermsKeepToTheirRanges(
            String requirement,
            BigDecimal cap,
            BigDecimal existingCap,
            BigDecimal rate,
            BigDecimal ratio,
            String paths) {
        assertThat(new AuctionTerms(Megawatts.of(requirement), cap, existingCap, rate, ratio).faults())
                .extracting(Fault::path)
                .containsExactly(paths == null ? new String[0] : paths.split(" "));
    }

    /** The unit holds 6 of its MW two years later, and the pair has 10. */
    @ParameterizedTest
    @CsvSource({"16, 3, 0", "15.999, 3, 1", "5, 2, 0"})
    void aMultiYearPairMustFitBesideLaterAwards(String grossTotal, int years, int faults) {
        CapacityYear first = new CapacityYear(2029);
        assertThat(new LaterYears(first, Megawatts.of(grossTotal), Map.of(first.plus(2), Megawatts.of("6")))
                        .faults(offer("U", Currency.EUR, "1", years).pairs()))
                .hasSize(faults)
                .allMatch(fault -> fault.message().contains("2031/32"));
    }

    private static AuctionInput auction(BigDecimal gbpPerEur, List<NetConstraint> areas, Offer... offers) {
        DemandCurve curve = new DemandCurve(Stream.of("0", "25")
                .map(mw -> new DemandCurve.Point(Megawatts.of(mw), new BigDecimal(100)))
                .toList());
        return new AuctionInput(CodeVersion.latest(), curve, BigDecimal.ZERO, "", gbpPerEur, areas, List.of(offers));
    }

    private static NetConstraint area(String name, String within, String required, String maximum) {
        return new NetConstraint(name, within, Megawatts.of(required), Megawatts.of(maximum));
    }

    private static Offer offer(String unit, Currency currency, String price, int years) {
        return new Offer(
                unit,
                null,
                currency,
                false,
                false,
                List.of(new Offer.Pair(new BigDecimal(price), Megawatts.of("10"), true, years)));
    }
}
