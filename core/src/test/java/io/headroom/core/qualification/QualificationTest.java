package io.headroom.core.qualification;

import static io.headroom.core.derating.Curves.band;
import static io.headroom.core.derating.Curves.decimals;
import static io.headroom.core.qualification.Examples.PACK;
import static io.headroom.core.qualification.Examples.cmu;
import static io.headroom.core.qualification.Examples.lasting;
import static io.headroom.core.qualification.Examples.plant;
import static io.headroom.core.qualification.Examples.qualify;
import static io.headroom.core.qualification.Examples.size;
import static io.headroom.core.qualification.Examples.unit;
import static io.headroom.core.qualification.Examples.yearly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the {@code calc} cases cannot reach: combined units, sites, the mix, the working and the warnings. */
class QualificationTest {
    @Test
    void aMixMustCoverTheMostThatIsHeldInAnyYear() {
        assertThat(Qualification.mixMustCover(List.of(Megawatts.of("5"), Megawatts.of("8.5"), Megawatts.of("2"))))
                .isEqualTo(Megawatts.of("8.5"));
        assertThat(Qualification.mixMustCover(List.of())).isEqualTo(Megawatts.ZERO);
    }

    @Test
    void combinedUnitsAreSummedBeforeNetting() {
        // 0.85 × 100 = 85 existing, with 0.9 × 40 = 36 firm; 0.9 × 20 = 18 existing, all firm; 0.1 × 30 = 3 new.
        QualifiedCapacity result = qualify(cmu(
                "30",
                unit(UnitKind.GENERATOR, plant("Gas Turbine", size("100"), size("100"), Nomination.IN_FULL, "40")),
                unit(UnitKind.GENERATOR, plant("Gas Turbine", size("20"), size("20"), Nomination.IN_FULL, "20")),
                unit(UnitKind.GENERATOR, plant("Wind", Size.NONE, size("30")))));
        assertThat(result.working())
                .extracting(Step::result)
                .containsExactly(
                        "103.000 MW", "3.000 MW", "106.000 MW", "54.000 MW", "73.000 MW", "3.000 MW", "24.000 MW");
        assertThat(result.grossExisting().step().assumptions()).containsExactly(Assumption.A7);
    }

    @Test
    void anInterpolatedFactorIsNeverRounded() {
        // 0.1 + 0.2 ÷ 3 = 1/6, and 9,000 ÷ 6 = 1,500. A factor of 0.166667 would give 1,500.003.
        assertThat(qualify(plant("Storage", Size.NONE, lasting("9000", "2")))
                        .grossNew()
                        .value())
                .isEqualTo(Megawatts.of("1500"));
    }

    @Test
    void generatorsAreSummedAndThenRoundedHalfUp() {
        // Three parts of 0.0005 MW: 0.0015 rounds to 0.002, where rounding each would give 0.003.
        Plant tiny = plant("Wind", Size.NONE, size("0.005"));
        assertThat(qualify(cmu("0", unit(UnitKind.AGGREGATED, tiny, tiny, tiny)))
                        .grossNew()
                        .value())
                .isEqualTo(Megawatts.of("0.002"));
    }

    @Test
    void theWorkingNamesTheClauseTheBoundAndTheAssumptions() {
        Nomination high = new Nomination(Megawatts.ZERO, Megawatts.of("100"));
        QualifiedCapacity result =
                qualify(plant("Gas Turbine", Size.NONE, size("100", yearly(2, 500), yearly(12, 1000)), high, "0"));
        Step part = result.grossNew().step().inputs().get(0).inputs().get(0);
        // (2 × 500 + 8 × 1,000) ÷ 10 = 900 hours; 0.85 × 0.43 × 100 × 1.05 = 38.3775.
        assertThat(part.clause()).isEqualTo("E.8.2.4");
        assertThat(part.result()).isEqualTo("38.3775 MW");
        assertThat(part.bound()).isEqualTo("Cut to the upper bound");
        Step hours = part.inputs().get(0).inputs().get(1).inputs().get(0);
        assertThat(hours.clause()).isEqualTo("C.3.8.7");
        assertThat(hours.reasoning()).endsWith("(2 × 500 + 8 × 1,000) ÷ 10.");
        assertThat(hours.result()).isEqualTo("900 hours a year");
        assertThat(result.netNew().step().restsOn())
                .containsExactly(Assumption.A1, Assumption.A4, Assumption.A5, Assumption.A7);
    }

    @Test
    void aLimitThatCostsCapacityIsExplained() {
        // 85 − 85 × 0.43 = 48.45.
        assertThat(qualify(plant("Gas Turbine", Size.NONE, size("100", yearly(10, 1500))))
                        .warnings())
                .extracting(Warning::message)
                .containsExactly(
                        "The run-hour limit cuts the de-rated size from 85.000 MW to 36.550 MW. A limit above 1,500 hours would not cut it.");
        assertThat(qualify(plant("Gas Turbine", Size.NONE, size("100", yearly(10, 1501))))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aWorthlessExtensionIsPointedOut() {
        // 0.8 × 0.14 × 120 = 13.44, against 85 before the extension.
        assertThat(qualify(plant("Gas Turbine", size("100"), size("120", yearly(10, 400))))
                        .warnings())
                .extracting(Warning::message)
                .anySatisfy(message -> assertThat(message)
                        .startsWith("The New Capacity adds nothing")
                        .contains("13.440 MW with it and 85.000 MW without"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100 | The 100.000 MW nominated in total is cut to 89.250 MW, the most allowed.",
                "10  | The 10.000 MW nominated in total is raised to 76.500 MW, the least allowed.",
                "80  | The 80.000 MW nominated in total is less than the de-rated size of 85.000 MW."
            })
    void aNominationAwayFromTheDeRatedSizeIsPointedOut(String nominated, String warning) {
        Nomination nomination = new Nomination(Megawatts.ZERO, Megawatts.of(nominated));
        assertThat(qualify(plant("Gas Turbine", Size.NONE, size("100"), nomination, "0"))
                        .warnings())
                .extracting(Warning::message)
                .containsExactly(warning);
    }

    @Test
    void existingCapacityThatIsHeldBackDoesNotPassForNew() {
        // Wind at 0.1: 2 MW of the existing 5 are nominated, and the extension adds 3.
        QualifiedCapacity result =
                qualify(plant("Wind", size("50"), size("80"), new Nomination(Megawatts.of("2"), null), "0"));
        assertThat(result.grossNew().value()).isEqualTo(Megawatts.of("3"));
    }

    @Test
    void aSiteThatOnlyChangesUnitIsExistingCapacity() {
        List<DemandSite> sites = List.of(
                new DemandSite("Old", false, false, size("6"), size("6")),
                new DemandSite("Moved", false, true, Size.NONE, size("4")));
        Function<String, List<Warning>> declaring = existing -> qualify(cmu(
                        "0",
                        new CandidateUnit(
                                "DSU",
                                UnitKind.DEMAND_SIDE,
                                List.of(plant("Demand", lasting(existing, "8"), lasting("10", "8"))),
                                sites,
                                false)))
                .warnings();
        assertThat(declaring.apply("10")).isEmpty();
        assertThat(declaring.apply("6"))
                .extracting(Warning::message)
                .containsExactly(
                        "Initial Capacity (Existing) is 6.000 MW, but the Demand Sites sum to 10.000 MW. A site that only changes its Demand Side Unit is Existing Capacity.");
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "4.87, 0", "4.871, 0.001", "10, 5.13"})
    void aMixMustDeRateToItsAward(String awarded, String shortfall) {
        // 0.9 × 0.43 × 10 + 0.1 × 10 = 4.87, whatever was nominated.
        CandidateUnit mix = unit(
                UnitKind.AGGREGATED,
                plant("Gas Turbine", Size.NONE, size("10", yearly(10, 1000))),
                plant("Wind", size("10"), size("10"), new Nomination(Megawatts.ZERO, Megawatts.ZERO), "0"));
        assertThat(new Qualification(CodeVersion.latest(), PACK)
                        .mixShortfall(cmu(awarded, mix))
                        .value())
                .isEqualTo(Megawatts.of(shortfall));
    }

    @Test
    void everyFaultIsNamed() {
        CapacityMarketUnit faulty = cmu(
                "-1",
                unit(
                        UnitKind.AGGREGATED,
                        plant("Gas Turbin", Size.NONE, size("10001", yearly(0, 9000))),
                        plant("Storage", size("5"), size("4"))),
                unit(UnitKind.AGGREGATED));
        assertThat(catchThrowableOfType(Refusal.class, () -> qualify(faulty)).faults())
                .extracting(Fault::path)
                .containsExactlyInAnyOrder(
                        "awardedMw",
                        "units[0].generators[0].technologyClass",
                        "units[0].generators[0].total.mw",
                        "units[0].generators[0].total.runHourLimits[0].years",
                        "units[0].generators[0].total.runHourLimits[0].hoursPerYear",
                        "units[0].generators[1].total.mw",
                        "units[0].generators[1].existing.maxOnTimeHours",
                        "units[0].generators[1].total.maxOnTimeHours",
                        "units[1].generators");
    }

    @Test
    void everyFaultInAPackIsNamed() {
        DeRatingPack pack = new DeRatingPack(
                List.of(
                        new DeRatingCurve(
                                "A", List.of(), null, List.of(band("20", "1.1"), band("10", "0.5"), band("30", "0.5"))),
                        new DeRatingCurve(
                                "A",
                                decimals("2", "2"),
                                new DeRatingCurve.ShortDuration(BigDecimal.ONE, "B"),
                                List.of(band(null, "0.5")))),
                List.of(
                        new ArhlBand(null, BigDecimal.TEN),
                        new ArhlBand(BigDecimal.TEN, BigDecimal.ONE),
                        new ArhlBand(BigDecimal.ONE, BigDecimal.ONE)),
                List.of(new Tolerance("T", BigDecimal.ONE.negate(), BigDecimal.TEN)));
        assertThat(pack.faults(CodeVersion.latest()))
                .extracting(Fault::path)
                .containsExactlyInAnyOrder(
                        "curves[0].bands[0].factor",
                        "curves[0].bands[1].upToMw",
                        "curves[0].bands[2].upToMw",
                        "curves[1].technologyClass",
                        "curves[1].hours[1]",
                        "curves[1].bands[0].factors",
                        "curves[1].shortDuration.useClass",
                        "arhlBands[0].factor",
                        "arhlBands[0].upToHours",
                        "arhlBands[2].upToHours",
                        "tolerances[0].increase",
                        "tolerances[0].decrease");
        assertThat(pack.faults(CodeVersion.CMC_12_21)).noneMatch(fault -> fault.isWithin("arhlBands"));
    }
}
