package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A unit with 60 MW that it must offer, 80 MW existing and 20 MW new, for up to ten years from 2030/31. It holds 90 MW for 2033/34. */
class OfferLimitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "E 60 0 1",
                "E 80 50000 1, N 20 60000 3",
                "E 30 1 1, E 30 2 1, E 20 3 1, N 10 4 1, N 10 150000 10",
                "E 60 50000 1, N 0.001 50000.01 1"
            })
    void anOfferAtItsLimitsIsValid(String pairs) {
        assertThat(limits(Currency.EUR, false, "0.86").faults(pairs(pairs))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "E 59.999 1 1                  | pairs             | 59.999 MW, less than the Firm Offer Requirement of 60.000 MW",
                "N 20 1 1                      | pairs             | 0.000 MW, less than the Firm Offer Requirement",
                "E 40 1 1, E 40.001 2 1        | pairs             | 80.001 MW, more than the net Existing Capacity of 80.000 MW",
                "E 60 1 1, N 20.001 2 1        | pairs             | 20.001 MW, more than the net New Capacity of 20.000 MW",
                "E 60 50000.01 1               | pairs[0].price    | which is €50,000.00",
                "E 60 1 1, N 1 150000.01 1     | pairs[1].price    | which is €150,000.00",
                "E 60 1 2                      | pairs[0].years    | lasts one year",
                "E 60 1 1, N 1 2 11            | pairs[1].years    | Maximum Capacity Duration of 10 years",
                "E 60 1 1, N 10.001 2 4        | pairs             | last into 2033/34 come to 10.001 MW, but the unit already holds 90.000 MW",
                "N 1 1 1, E 60 2 1             | pairs[1].capacity | must come before new ones",
                "E 30 2 1, E 30 2 1            | pairs[1].price    | prices must rise",
                "E 60 1 1, N 0 2 1             | pairs[1].mw       | more than zero",
                "E 60 -1 1                     | pairs[0].price    | cannot be negative",
                "E 10 1 1, E 10 2 1, E 10 3 1, E 10 4 1, E 10 5 1, E 10 6 1 | pairs | from 1 to 5 pairs"
            })
    void eachRuleIsNamedAtItsField(String pairs, String path, String message) {
        assertThat(limits(Currency.EUR, false, "0.86").faults(pairs(pairs)))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.path()).isEqualTo(path);
                    assertThat(fault.message()).contains(message);
                });
    }

    @Test
    void aDemandSideUnitOffersExistingCapacityUpToTheAuctionPriceCap() {
        OfferLimits limits = limits(Currency.EUR, true, "0.86");
        assertThat(limits.faults(pairs("E 60 150000 1"))).isEmpty();
        assertThat(limits.defaultOffer()).contains(pairs("E 60 150000.00 1").get(0));
    }

    /** At 0.8600001 the cap is £43,000.005. That would round to £43,000.01, which is €50,000.01. */
    @ParameterizedTest
    @CsvSource({"0.86, 43000.00", "0.8600001, 43000.00", "0.8600002, 43000.01", "3, 150000.01"})
    void aSterlingCapIsTheLastPennyThatConvertsWithinIt(String rate, String cap) {
        OfferLimits limits = limits(Currency.GBP, false, rate);
        assertThat(limits.defaultOffer()).contains(pairs("E 60 " + cap + " 1").get(0));
        assertThat(limits.inEuro(new BigDecimal(cap))).isLessThanOrEqualTo(new BigDecimal(50_000));
        assertThat(limits.faults(pairs("E 60 " + new BigDecimal(cap).add(new BigDecimal("0.01")) + " 1")))
                .hasSize(1);
    }

    @Test
    void aUnitWithNoFirmOfferRequirementHasNoDefault() {
        OfferLimits firm = limits(Currency.EUR, false, "0.86");
        assertThat(new OfferLimits(
                                Currency.EUR,
                                false,
                                Megawatts.ZERO,
                                firm.netExisting(),
                                firm.netNew(),
                                1,
                                firm.laterYears(),
                                firm.terms())
                        .defaultOffer())
                .isEmpty();
    }

    /** The general caps are €50,000 and €150,000. £0.86 × 70,000 = £60,200. */
    @ParameterizedTest
    @CsvSource({"EUR, 70000, 70000.00", "GBP, 70000, 60200.00", "EUR, 160000, 150000.00", "EUR, 40000, 50000.00"})
    void aUnitsOwnCapAppliesBetweenTheTwoGeneralOnes(Currency currency, BigDecimal own, String cap) {
        OfferLimits usual = limits(currency, false, "0.86");
        OfferLimits limits = new OfferLimits(
                currency,
                false,
                usual.firmOfferRequirement(),
                usual.netExisting(),
                usual.netNew(),
                10,
                usual.laterYears(),
                usual.terms(),
                own);
        assertThat(limits.defaultOffer()).contains(pairs("E 60 " + cap + " 1").get(0));
        assertThat(limits.faults(pairs("E 60 " + new BigDecimal(cap).add(new BigDecimal("0.01")) + " 1")))
                .hasSize(1);
    }

    private static OfferLimits limits(Currency currency, boolean demandSide, String rate) {
        return new OfferLimits(
                currency,
                demandSide,
                Megawatts.of("60"),
                Megawatts.of("80"),
                Megawatts.of("20"),
                10,
                new LaterYears(
                        new CapacityYear(2030),
                        Megawatts.of("100"),
                        Map.of(new CapacityYear(2033), Megawatts.of("90"))),
                new AuctionTerms(
                        Megawatts.ZERO,
                        new BigDecimal(150_000),
                        new BigDecimal(50_000),
                        new BigDecimal(rate),
                        BigDecimal.ZERO));
    }

    /** Each is E or N, the MW, the price and the years. */
    private static List<CapacityPair> pairs(String text) {
        return Stream.of(text.split(", "))
                .map(pair -> pair.split(" "))
                .map(part -> new CapacityPair(
                        part[0].equals("E") ? CapacityPair.Capacity.EXISTING : CapacityPair.Capacity.NEW,
                        new Offer.Pair(
                                new BigDecimal(part[2]), Megawatts.of(part[1]), true, Integer.parseInt(part[3]))))
                .toList();
    }
}
