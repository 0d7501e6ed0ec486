package io.headroom.core.qualification;

import static io.headroom.core.qualification.Examples.PACK;
import static io.headroom.core.qualification.Examples.cmu;
import static io.headroom.core.qualification.Examples.lasting;
import static io.headroom.core.qualification.Examples.plant;
import static io.headroom.core.qualification.Examples.qualify;
import static io.headroom.core.qualification.Examples.size;
import static io.headroom.core.qualification.Examples.unit;
import static io.headroom.core.qualification.Examples.yearly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Step;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is warned of, and what is refused. */
class OddUnitsTest {
    private static final Size DECLARING =
            new Size(Megawatts.of("10"), new BigDecimal(8), List.of(yearly(1, 100)), new BigDecimal("0.5"));

    static Stream<Arguments> odd() {
        Plant unlisted =
                new Plant("P", "Wind", "Narrow", true, false, size("1"), size("1"), Nomination.IN_FULL, Megawatts.ZERO);
        return Stream.of(
                Arguments.of(generator(plant("Wind", Size.NONE, Size.NONE)), List.of("Initial Capacity is zero")),
                Arguments.of(
                        generator(plant("Storage", lasting("5", "6"), lasting("5", "5"))), List.of("is shorter than")),
                Arguments.of(
                        generator(plant("Wind", size("5"), size("5"), Nomination.IN_FULL, "6")),
                        List.of("Firm Network Access Capacity is more")),
                Arguments.of(generator(unlisted), List.of("does not list the Tolerance Class Narrow")),
                Arguments.of(
                        generator(plant("Wind", Size.NONE, DECLARING)),
                        List.of("only a Demand Side Unit declares", "not marked as using combustion")),
                Arguments.of(
                        cmu("0", unit(UnitKind.DEMAND_SIDE, plant("Demand", Size.NONE, DECLARING))),
                        List.of("a Demand Side Unit declares its")),
                Arguments.of(
                        cmu("1.001", unit(UnitKind.GENERATOR, plant("Wind", size("10"), size("10")))),
                        List.of("1.001 MW already awarded is more")),
                Arguments.of(
                        generator(plant(
                                "Wind",
                                size("10"),
                                size("10"),
                                new Nomination(Megawatts.of("2"), Megawatts.of("1")),
                                "0")),
                        List.of("for Existing Capacity is cut to 1.050 MW", "in total is cut to 1.050 MW")),
                Arguments.of(
                        withSites(new DemandSite("S", false, false, size("4"), size("9"))),
                        List.of("(Existing) is 5.000 MW, but the Demand Sites sum to 4.000 MW.", "(Total) is 5.000")),
                Arguments.of(
                        withSites(new DemandSite("S", false, false, size("4"), size("4"))),
                        List.of("(Existing) is 5.000")));
    }

    @ParameterizedTest
    @MethodSource("odd")
    void whatIsOddIsAllowedWithAWarning(CapacityMarketUnit unit, List<String> parts) {
        assertThat(qualify(unit).warnings())
                .zipSatisfy(
                        parts, (warning, part) -> assertThat(warning.message()).contains(part));
    }

    /** E.8.2.8: 0.1 × 50 × 1.05 = 5.25 bounds the 8 MW nominated, until DRFT × ICT does. */
    @ParameterizedTest
    @CsvSource({
        "BASELINE, AGGREGATED, 0.25, E.8.2.8",
        "CMC_08_19, AGGREGATED, 3, E.8.2.8",
        "BASELINE, GENERATOR, 3, E.8.2.5"
    })
    void aVariableGeneratorWasBoundByItsExistingSize(CodeVersion version, UnitKind kind, String added, String clause) {
        Worked<Megawatts> found = new Qualification(version, PACK)
                .qualify(cmu("0", unit(kind, plant("Wind", size("50"), size("80")))))
                .grossNew();
        assertThat(found.value()).isEqualTo(Megawatts.of(added));
        assertThat(found.step().clause()).isEqualTo(clause);
    }

    /** E.8.5.3: 40 MW × 0.9 × 0.14 = 5.04, which is less than the 85 MW that exist. */
    @ParameterizedTest
    @CsvSource({"GENERATOR, E.8.5.3(b)", "AGGREGATED, E.8.5.3(a)"})
    void firmAccessIsDeRatedAtItsOwnSize(UnitKind kind, String clause) {
        QualifiedCapacity found = qualify(cmu(
                "0",
                unit(kind, plant("Gas Turbine", size("100"), size("120", yearly(1, 400)), Nomination.IN_FULL, "40"))));
        assertThat(found.deRatedFirmAccess().step())
                .extracting(Step::result, Step::clause)
                .containsExactly("5.040 MW", clause);
        assertThat(found.firmOfferRequirement().step().bound()).isEqualTo("Limited by firm access");
    }

    @Test
    void eachKindHasItsOwnParts() {
        Plant wind = plant("Wind", size("1"), size("1"));
        CapacityMarketUnit faulty = new CapacityMarketUnit(
                "CMU",
                List.of(
                        new CandidateUnit(
                                "U",
                                UnitKind.GENERATOR,
                                List.of(wind, wind),
                                List.of(new DemandSite("S", false, false, size("2"), size("1"))),
                                false),
                        unit(
                                UnitKind.GENERATOR,
                                plant(
                                        "Wind",
                                        size("-1"),
                                        size("-2"),
                                        new Nomination(Megawatts.of("-1"), Megawatts.of("-1")),
                                        "-1")),
                        unit(UnitKind.GENERATOR, plant("Storage", size("1"), size("1"))),
                        unit(UnitKind.GENERATOR, plant("Storage", Size.NONE, Size.NONE, Nomination.IN_FULL, "1"))),
                51,
                Megawatts.ZERO);
        UnitCheck check = new UnitCheck(CodeVersion.latest(), PACK);
        assertThat(check.faults(faulty))
                .extracting(Fault::path)
                .containsExactly(
                        "maximumCapacityDurationYears",
                        "units[0].generators",
                        "units[0].sites",
                        "units[0].sites[0].total.mw",
                        "units[1].existing.mw",
                        "units[1].total.mw",
                        "units[1].nominatedExistingMw",
                        "units[1].nominatedNewMw",
                        "units[1].firmAccessMw",
                        "units[2].existing.maxOnTimeHours",
                        "units[3].total.maxOnTimeHours");
        assertThat(check.faults(new CapacityMarketUnit("CMU", List.of(), 50, Megawatts.ZERO)))
                .extracting(Fault::path)
                .containsExactly("units");
        assertThatThrownBy(() -> new Qualification(CodeVersion.latest(), PACK).mixShortfall(faulty))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() ->
                        new Qualification(CodeVersion.latest(), new DeRatingPack(List.of(), List.of(), List.of())))
                .isInstanceOf(Refusal.class);
    }

    private static CapacityMarketUnit generator(Plant plant) {
        return cmu("0", unit(UnitKind.GENERATOR, plant));
    }

    private static CapacityMarketUnit withSites(DemandSite... sites) {
        return cmu(
                "0",
                new CandidateUnit(
                        "DSU",
                        UnitKind.DEMAND_SIDE,
                        List.of(plant("Demand", lasting("5", "8"), lasting("5", "8"))),
                        List.of(sites),
                        false));
    }
}
