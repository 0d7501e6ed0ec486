package io.headroom.core.qualification;

import static io.headroom.core.qualification.Examples.PACK;
import static io.headroom.core.qualification.Examples.cmu;
import static io.headroom.core.qualification.Examples.lasting;
import static io.headroom.core.qualification.Examples.plant;
import static io.headroom.core.qualification.Examples.qualify;
import static io.headroom.core.qualification.Examples.size;
import static io.headroom.core.qualification.Examples.yearly;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers that are lawful by the formulas, but are questioned. A turbine's factor is 0.9 to 50 MW, 0.85 to 100 MW, then 0.8. */
class WarningsTest {
    /** 400 MW × 0.8 = 320 MW, and none of it is an increase. The margin is 1% of that, 3.2 MW. */
    @ParameterizedTest
    @CsvSource({"0, 320, true", "316.799, 3.201, true", "316.8, 3.2, false"})
    void existingCapacityThatComesBackAsNewIsQuestioned(String existing, String added, boolean warns) {
        Plant variable = new Plant(
                "P",
                "Gas Turbine",
                null,
                true,
                true,
                size("400"),
                size("400"),
                new Nomination(Megawatts.of(existing), Megawatts.of(added)),
                Megawatts.ZERO);

        assertThat(says(qualify(variable), "was not nominated as existing")).isEqualTo(warns);
    }

    /** 100 MW to 150 MW is 85 to 120 de-rated: all 35 MW are an increase. */
    @Test
    void aRealExtensionIsNotQuestioned() {
        assertThat(qualify(plant("Gas Turbine", size("100"), size("150"), Nomination.IN_FULL, "100"))
                        .warnings())
                .isEmpty();
    }

    /** 400 × 0.8 = 320 MW must be offered. With 1 kW more at 500 hours, firm access de-rates to 320 × 0.14 = 44.8 MW. */
    @Test
    void aTinyLimitedExtensionThatFreesCapacityFromTheDutyToOfferIsQuestioned() {
        assertThat(says(
                        qualify(plant(
                                "Gas Turbine",
                                size("400"),
                                size("400.001", yearly(10, 500)),
                                Nomination.IN_FULL,
                                "400")),
                        "from 320.000 MW to 44.800 MW"))
                .isTrue();
    }

    /** 10 MW of storage de-rates to 3 MW at four hours, and to 1 MW at one hour. */
    @Test
    void soIsAShorterTotalOnTime() {
        assertThat(says(
                        qualify(plant("Storage", lasting("10", "4"), lasting("11", "1"), Nomination.IN_FULL, "10")),
                        "from 3.000 MW to 1.000 MW"))
                .isTrue();
    }

    /** (5 × 0.14 + 10 × 1) ÷ 15 = 0.71333… */
    @ParameterizedTest
    @CsvSource({"1, true", "0.7134, true", "0.7133, false"})
    void aDeclaredFactorAboveTheSitesMeanIsQuestioned(BigDecimal declared, boolean warns) {
        List<DemandSite> sites = List.of(
                new DemandSite("Diesel", true, false, Size.NONE, size("5", yearly(10, 300))),
                new DemandSite("Cold store", false, false, Size.NONE, size("10")));
        Size total = new Size(Megawatts.of("15"), BigDecimal.TEN, List.of(), declared);
        CandidateUnit unit = new CandidateUnit(
                "DSU", UnitKind.DEMAND_SIDE, List.of(plant("Demand", Size.NONE, total)), sites, false);

        assertThat(says(qualify(cmu("0", unit)), "suggest 0.7133")).isEqualTo(warns);
        assertThat(DemandSite.suggestedArhlFactor(PACK, sites, 10)).contains(new BigDecimal("0.7133"));
    }

    /** (400 + 9 × 2,000) ÷ 10 = 1,840 hours, which has a factor of 1. The first year alone has 0.14. */
    @Test
    void aChosenWindowOfRunHoursIsQuestioned() {
        assertThat(says(
                        qualify(plant("Gas Turbine", Size.NONE, size("50", yearly(1, 400), yearly(9, 2000)))),
                        "first year's limit of 400 hours would give a factor of 0.14"))
                .isTrue();
        assertThat(says(
                        qualify(plant("Gas Turbine", Size.NONE, size("50", yearly(9, 2000)))),
                        "cover only 9 of the 10 years"))
                .isTrue();
        assertThat(qualify(plant("Gas Turbine", Size.NONE, size("50", yearly(1, 1600), yearly(9, 2000))))
                        .warnings())
                .isEmpty();
    }

    /** 350,000 ÷ 700 = 500 hours. */
    @ParameterizedTest
    @CsvSource({"550, 0, , false", "550.01, 0, , true", "700, 50, , true", "700, 50, 501, true", "700, 50, 500, false"})
    void emissionsAboveTheLimitAreQuestioned(BigDecimal grams, String existingMw, Integer hours, boolean warns) {
        Size total = hours == null ? size("50") : size("50", yearly(10, hours));
        Plant plant = new Plant(
                "P",
                "Gas Turbine",
                null,
                false,
                true,
                existingMw.equals("0") ? Size.NONE : total,
                total,
                Nomination.IN_FULL,
                Megawatts.ZERO,
                grams);

        assertThat(says(qualify(plant), existingMw.equals("0") ? "bars New Capacity" : "4 July 2019"))
                .isEqualTo(warns);
    }

    private static boolean says(QualifiedCapacity capacity, String words) {
        return capacity.warnings().stream()
                .anyMatch(warning -> warning.message().contains(words));
    }
}
