package io.headroom.core.derating;

import static io.headroom.core.derating.Curves.band;
import static io.headroom.core.derating.Curves.decimals;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorsTest {
    private static final DeRatingPack PACK = new DeRatingPack(
            List.of(
                    new DeRatingCurve(
                            "Gas", List.of(), null, List.of(band("10", "0.9"), band("20", "0.8"), band(null, "0.7"))),
                    new DeRatingCurve("Store", decimals("2", "4"), null, List.of(band(null, "0.2", "0.6"))),
                    new DeRatingCurve(
                            "Demand",
                            List.of(),
                            new DeRatingCurve.ShortDuration(new BigDecimal(6), "Store"),
                            List.of(band(null, "0.75")))),
            List.of(arhl(500, "0.14"), arhl(1500, "0.43")),
            List.of());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Gas    | 10     |     | 0.9  | band up to 10 MW.",
                "Gas    | 10.001 |     | 0.8  | band above 10 up to 20 MW.",
                "Gas    | 21     |     | 0.7  | band above 20 MW.",
                "Store  | 5      | 0.5 | 0.05 | from 0 at 0 hours to 0.2 at 2 hours.",
                "Store  | 5      | 2   | 0.2  | only band. It has a column for 2 hours.",
                "Store  | 5      | 3.5 | 0.5  | from 0.2 at 2 hours to 0.6 at 4 hours.",
                "Demand | 5      | 6   | 0.6  | 6 hours is past the last column.",
                "Demand | 5      | 6.1 | 0.75 | Demand curve's only band."
            })
    void theMarginalFactorComesFromOneBand(
            String technology, String mw, BigDecimal onTime, BigDecimal factor, String why) {
        Worked<Rational> found = MarginalFactor.of("Factor", PACK, technology, Megawatts.of(mw), onTime);
        assertThat(found.value()).isEqualTo(Rational.of(factor));
        assertThat(found.step().reasoning()).endsWith(why);
    }

    @ParameterizedTest
    @CsvSource({
        "CMC_11_22, true,  false, true,  500,  0.14, A limit above 500 hours would raise the factor from 0.14 to 0.43.",
        "CMC_11_22, true,  false, true,  501,  0.43, 'A limit above 1,500 hours would not cut it.'",
        "CMC_11_22, true,  false, true,  1501, 1,",
        "CMC_11_22, true,  true,  false, 500,  0.6,",
        "CMC_11_22, true,  false, false, 500,  1,",
        "CMC_11_22, false, false, true,  500,  1,",
        "CMC_12_21, true,  false, true,  500,  1,"
    })
    void theArhlFactorIsForNewCapacityThatBurnsOrDeclares(
            CodeVersion version,
            boolean isNew,
            boolean demandSide,
            boolean burns,
            int hours,
            BigDecimal factor,
            String cost) {
        Size size = new Size(Megawatts.of("1"), null, List.of(yearly(1, hours)), new BigDecimal("0.6"));
        ArhlFactor found = ArhlFactor.of(version, PACK, isNew, demandSide, burns, size, 1);
        assertThat(found.factor().value()).isEqualTo(Rational.of(factor));
        assertThat(found.cost()).isEqualTo(cost);
    }

    /** C.3.8.7: 3,000 over two years, then 300 a year for two. */
    @ParameterizedTest
    @CsvSource({
        "2, 1500, '(2 × 1,500) ÷ 2.', true",
        "3, 1100, + 1 × 300) ÷ 3., true",
        "4, 900, + 2 × 300) ÷ 4., false",
        "10, 900, ÷ 4., false"
    })
    void limitsAreAveragedOverTheShorterPeriod(int duration, int average, String sum, boolean cut) {
        Worked<Rational> found = AnnualRunHours.average(List.of(inPeriod(2, 3000), yearly(2, 300)), duration);
        assertThat(found.value()).isEqualTo(Rational.of(average));
        assertThat(found.step().reasoning())
                .startsWith("The limit is 3,000 hours in all over 2 years, then 300 hours a year for 2 years.")
                .endsWith(sum);
        assertThat(found.step().bound() != null).isEqualTo(cut);
    }

    @Test
    void aSizeCanReachEachLimitButNotPassIt() {
        assertThat(new Size(
                                Megawatts.of("10000"),
                                new BigDecimal(8784),
                                List.of(yearly(1, 8784), yearly(50, 0), inPeriod(2, 17_568)),
                                BigDecimal.ONE)
                        .faults(CodeVersion.latest(), "Total"))
                .isEmpty();
        Size beyond = new Size(
                Megawatts.ZERO,
                new BigDecimal(8785),
                List.of(inPeriod(2, 17_569), inPeriod(51, 439_200)),
                new BigDecimal("1.01"));
        assertThat(beyond.faults(CodeVersion.latest(), "Total"))
                .extracting(Fault::path)
                .containsExactly(
                        "maxOnTimeHours", "arhlFactor", "runHourLimits[0].hoursInPeriod", "runHourLimits[1].years");
        assertThat(beyond.faults(CodeVersion.CMC_12_21, "Total")).hasSize(1);
    }

    @Test
    void aPackNeedsCurvesThatGiveEverySizeAFactor() {
        assertThat(new DeRatingPack(List.of(), List.of(arhl(5, "0"), arhl(5, "1")), List.of(tolerance(), tolerance()))
                        .faults(CodeVersion.latest()))
                .extracting(Fault::path)
                .containsExactly("curves", "arhlBands[1].upToHours", "tolerances[1].toleranceClass");
        assertThat(new DeRatingCurve(
                                " ", List.of(), new DeRatingCurve.ShortDuration(new BigDecimal(-1), "Gas"), List.of())
                        .faults())
                .extracting(Fault::path)
                .containsExactly("technologyClass", "shortDuration.upToHours", "bands");
        assertThat(new DeRatingCurve("Store", decimals("1", "2"), null, List.of(band(null, "0", "2"), band(null, "1")))
                        .faults())
                .extracting(fault -> fault.path() + ": " + fault.message())
                .containsExactly(
                        "bands[0].upToMw: Only the last band can be without an upper size",
                        "bands[0].factors[1]: A Marginal De-Rating Factor must be between 0 and 1, not 2",
                        "bands[1].factors: A band needs a factor for each of the 2 Maximum On Time columns, but this one has 1");
        assertThat(PACK.technologyClasses()).containsExactly("Gas", "Store", "Demand");
    }

    private static Tolerance tolerance() {
        return new Tolerance("Gas", BigDecimal.ONE, BigDecimal.ONE);
    }

    private static RunHourLimit yearly(int years, int hours) {
        return new RunHourLimit(years, new BigDecimal(hours), RunHourLimit.Basis.PER_YEAR);
    }

    private static RunHourLimit inPeriod(int years, int hours) {
        return new RunHourLimit(years, new BigDecimal(hours), RunHourLimit.Basis.IN_PERIOD);
    }

    private static ArhlBand arhl(int upTo, String factor) {
        return new ArhlBand(new BigDecimal(upTo), new BigDecimal(factor));
    }
}
