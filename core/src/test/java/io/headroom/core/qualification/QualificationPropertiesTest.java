package io.headroom.core.qualification;

import static io.headroom.core.qualification.Examples.PACK;
import static io.headroom.core.qualification.Examples.cmu;
import static io.headroom.core.qualification.Examples.plant;
import static io.headroom.core.qualification.Examples.qualify;
import static io.headroom.core.qualification.Examples.size;
import static io.headroom.core.qualification.Examples.unit;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.MarginalFactor;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class QualificationPropertiesTest {
    private static final String SEED = "20220905";

    @Provide
    Arbitrary<Plant> plants() {
        Arbitrary<Megawatts> mw = Arbitraries.longs().between(0, 400_000).map(Megawatts::new);
        Arbitrary<BigDecimal> onTime = Arbitraries.bigDecimals()
                .between(BigDecimal.ZERO, BigDecimal.TEN)
                .ofScale(2);
        Arbitrary<List<RunHourLimit>> limits = Combinators.combine(
                        Arbitraries.integers().between(1, 8),
                        Arbitraries.integers().between(0, 3000))
                .as(Examples::yearly)
                .list()
                .ofMaxSize(3);
        return Combinators.combine(Arbitraries.of(PACK.technologyClasses()), mw, mw, onTime, limits, mw, mw, mw)
                .as((technology, existing, added, hours, limit, ndrve, ndrvn, firm) -> plant(
                        technology,
                        new Size(existing, hours, List.of(), null),
                        new Size(existing.plus(added), hours, limit, null),
                        new Nomination(ndrve, ndrvn),
                        firm.decimal().toPlainString()));
    }

    @Property(seed = SEED, tries = 500)
    void netCapacityIsWhatTheAwardLeaves(
            @ForAll("plants") Plant plant, @ForAll CodeVersion version, @ForAll @IntRange(max = 500) int awarded) {
        QualifiedCapacity result =
                new Qualification(version, PACK).qualify(cmu("" + awarded, unit(UnitKind.GENERATOR, plant)));
        long total = result.grossTotal().value().kilowatts();
        assertThat(result.grossExisting().value().kilowatts()).isBetween(0L, total);
        assertThat(result.netExisting().value().plus(result.netNew().value()).kilowatts())
                .isEqualTo(Math.max(0, total - awarded * 1000L));
        assertThat(result.netNew().value())
                .isBetween(Megawatts.ZERO, result.grossNew().value());
        assertThat(result.firmOfferRequirement().value())
                .isBetween(Megawatts.ZERO, result.netExisting().value())
                .isLessThanOrEqualTo(result.deRatedFirmAccess().value());
        assertThat(result.deRatedFirmAccess().value()).isLessThanOrEqualTo(plant.firmAccess());
    }

    @Property(seed = SEED, tries = 500)
    void aNominationIsHeldWithinTheTolerances(
            @ForAll @IntRange(min = 101, max = 900) int mw,
            @ForAll @IntRange(max = 1000) int nominated,
            @ForAll boolean variable) {
        Plant plant = new Plant(
                "P",
                "Gas Turbine",
                "Wide",
                variable,
                false,
                Size.NONE,
                size("" + mw),
                new Nomination(Megawatts.ZERO, Megawatts.of("" + nominated)),
                Megawatts.ZERO);
        // Above 100 MW the factor is 0.8, so each MW allows from 720 kW to 840 kW.
        long expected = Math.min(840L * mw, Math.max(variable ? 0 : 720L * mw, 1000L * nominated));
        assertThat(qualify(plant).grossNew().value().kilowatts()).isEqualTo(expected);
    }

    @Property(seed = SEED, tries = 500)
    void aLimitNeverAddsCapacityAndCountsOnlyFromCmc1122(@ForAll("plants") Plant limited, @ForAll CodeVersion version) {
        Size total = new Size(limited.total().mw(), limited.total().maxOnTimeHours(), List.of(), null);
        Plant free = plant(limited.technologyClass(), limited.existing(), total, limited.nomination(), "0");
        Qualification rules = new Qualification(version, PACK);
        QualifiedCapacity with = rules.qualify(cmu("0", unit(UnitKind.GENERATOR, limited)));
        QualifiedCapacity without = rules.qualify(cmu("0", unit(UnitKind.GENERATOR, free)));
        assertThat(with.grossExisting().value())
                .isEqualTo(without.grossExisting().value());
        assertThat(with.grossNew().value())
                .isLessThanOrEqualTo(without.grossNew().value());
        if (version.compareTo(CodeVersion.CMC_11_22) < 0) {
            assertThat(with.grossNew().value()).isEqualTo(without.grossNew().value());
        }
    }

    @Property(seed = SEED, tries = 300)
    void aLongerOnTimeNeverLowersARisingCurve(
            @ForAll @IntRange(max = 600) int hundredths, @ForAll @IntRange(max = 600) int more) {
        IntFunction<Rational> factor =
                hours -> MarginalFactor.of("F", PACK, "Storage", Megawatts.of("10"), BigDecimal.valueOf(hours, 2))
                        .value();
        assertThat(factor.apply(hundredths)).isBetween(Rational.ZERO, factor.apply(hundredths + more));
        assertThat(factor.apply(hundredths + more)).isLessThanOrEqualTo(Rational.of(new BigDecimal("0.3")));
    }

    @Property(seed = SEED, tries = 300)
    void theOrderOfGeneratorsDoesNotMatter(
            @ForAll("plants") Plant first, @ForAll("plants") Plant second, @ForAll CodeVersion version) {
        Qualification rules = new Qualification(version, PACK);
        assertThat(rules.qualify(cmu("5", unit(UnitKind.AGGREGATED, first, second))).working().stream()
                        .map(Step::result))
                .containsExactlyElementsOf(
                        rules.qualify(cmu("5", unit(UnitKind.AGGREGATED, second, first))).working().stream()
                                .map(Step::result)
                                .toList());
    }

    @Property(seed = SEED, tries = 300)
    void theAlternativeProcessIgnoresTheNominationsOfPlantThatIsNotVariable(@ForAll("plants") Plant plant) {
        Plant counted = plant.variable() ? plant : plant(plant.technologyClass(), plant.existing(), plant.total());
        QualifiedCapacity alternative =
                qualify(cmu("0", new CandidateUnit("U", UnitKind.GENERATOR, List.of(plant), List.of(), true)));
        assertThat(alternative.grossTotal().value())
                .isEqualTo(qualify(counted).grossTotal().value());
    }
}
