package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "E 80 50000 1, N 10 60000 10                 | E 80 50000 1, N 10 60000 10",
                "E 50 1 1, E 30.001 2 1                      | E 50 1 1, E 30 2 1",
                "E 80 1 1, E 5 2 1, N 10 3 12                | E 80 1 1, N 10 3 10",
                "E 60 1 1, N 15 2 4, N 10 3 1                | E 60 1 1, N 10 2 4, N 10 3 1",
                "E 50 1 1, N 5 40000 1                       | E 50 1 1, E 10 50000.00 1, N 5 50000.01 1",
                "E 50 50000 1                                | E 50 49999.99 1, E 10 50000.00 1",
                "E 10 1 1, E 10 2 1, E 10 3 1, E 10 4 1, E 10 5 1 | E 10 1 1, E 10 2 1, E 10 3 1, E 10 4 1, E 20 50000.00 1",
                "E 60 70000 1, N 1 160000 1, N 1 170000 1    | E 60 50000.00 1, N 1 149999.99 1, N 1 150000.00 1"
            })
    void anOfferIsFittedInFiveSteps(String offered, String fitted) {
        assertThat(limits(Currency.EUR, false, "0.86").fit(pairs(offered))).isEqualTo(pairs(fitted));
    }

    /** At £3 to the euro, £150,000.01, £150,000.00 and £149,999.99 are all €50,000.00. */
    @Test
    void fittedSterlingPricesStillRiseInEuro() {
        assertThat(limits(Currency.GBP, false, "3").fit(pairs("E 30 160000 1, E 30 170000 1")))
                .isEqualTo(pairs("E 30 149999.98 1, E 30 150000.01 1"));
    }

    @Test
    void whateverIsFittedIsValid() {
        SplittableRandom random = new SplittableRandom(16);
        for (int i = 0; i < 2000; i++) {
            OfferLimits limits =
                    limits(i % 2 == 0 ? Currency.EUR : Currency.GBP, i % 5 == 0, i % 3 == 0 ? "3" : "0.86");
            int existing = random.nextInt(6);
            List<CapacityPair> offered = new ArrayList<>();
            BigDecimal price = BigDecimal.valueOf(random.nextInt(4) * 4_999_999L, 2);
            for (int pair = random.nextInt(1, 6); pair > 0; pair--) {
                price = price.add(BigDecimal.valueOf(random.nextBoolean() ? 1 : random.nextInt(1, 9_000_000), 2));
                offered.add(new CapacityPair(
                        offered.size() < existing ? CapacityPair.Capacity.EXISTING : CapacityPair.Capacity.NEW,
                        new Offer.Pair(price, new Megawatts(random.nextInt(1, 50_000)), false, random.nextInt(1, 13))));
            }
            List<CapacityPair> fitted = limits.fit(offered);
            assertThat(limits.faults(fitted)).as("%s", offered).isEmpty();
            assertThat(limits.fit(fitted)).isEqualTo(fitted);
        }
    }

    /** 80 MW existing and 20 MW new. An undelivered 15 MW leaves 5 MW of New Capacity, though 85 MW in all are free. */
    @ParameterizedTest
    @CsvSource({"N 5 1 2, 0", "N 5.001 1 2, 1", "N 20 1 1, 0", "E 80 1 2, 0", "E 80.001 1 2, 1"})
    void aLaterYearIsNettedLikeFromLike(String offered, int faults) {
        Map<CapacityYear, Megawatts> held = Map.of(new CapacityYear(2031), Megawatts.of("15"));

        assertThat(new LaterYears(new CapacityYear(2030), Megawatts.of("100"), held, Megawatts.of("80"), held)
                        .faultsOf(pairs(offered)))
                .hasSize(faults);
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
