package io.headroom.core.derating;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Questions run-hour limits that are lawful by the formulas, but may overstate how long a plant can run. */
public final class RunHourWarnings {
    /** [A21] Article 22(4) of Regulation (EU) 2019/943: 550 g of CO2 for each kWh, and 350 kg a year for each kW. */
    private static final Rational MOST_GRAMS_PER_KWH = Rational.of(550);

    private static final Rational MOST_GRAMS_PER_KW = Rational.of(350_000);

    private RunHourWarnings() {}

    /** The applicant chooses the years that C.3.8.7 averages, and can then offer for the first of them alone. */
    public static List<String> ofPeriods(List<ArhlBand> bands, List<RunHourLimit> limits, int durationYears) {
        if (limits.isEmpty()) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        int covered = limits.stream().mapToInt(RunHourLimit::years).sum();
        if (covered < durationYears) {
            warnings.add("The run-hour limits cover only " + covered + " of the " + durationYears
                    + " years of the Maximum Capacity Duration (C.3.8.7).");
        }
        Rational averaged =
                ArhlFactor.ofCombustion(bands, limits, durationYears).factor().value();
        Rational first = ArhlFactor.ofCombustion(bands, limits, 1).factor().value();
        if (averaged.isAbove(first)) {
            warnings.add("The first year's limit of " + limits.get(0).hoursPerYear() + " hours would give a factor of "
                    + first + ". The average gives " + averaged + ", even to an offer for that year alone (C.3.8.7).");
        }
        return warnings;
    }

    /** [A21] The glossary's Annual Run Hour Limit includes the CO2 Limits. */
    public static List<String> ofEmissions(BigDecimal gramsPerKwh, Size existing, Size total, int durationYears) {
        Rational grams = Rational.of(gramsPerKwh);
        if (gramsPerKwh.signum() > 0 && gramsPerKwh.compareTo(new BigDecimal(2)) < 0) {
            return List.of("Emissions of " + grams
                    + " g of CO2 per kWh are very low. If that is in kilograms, give it in grams.");
        }
        if (!grams.isAbove(MOST_GRAMS_PER_KWH)) {
            return List.of();
        }
        String above = "Emissions of " + grams + " g of CO2 per kWh are above the limit of " + MOST_GRAMS_PER_KWH
                + " (assumption A21). ";
        List<String> warnings = new ArrayList<>();
        if (total.mw().isAbove(existing.mw())) {
            warnings.add(above + "That bars New Capacity from capacity payments.");
        }
        Rational allowed = MOST_GRAMS_PER_KW.dividedBy(grams);
        if (!existing.mw().isZero()
                && (existing.runHourLimits().isEmpty()
                        || AnnualRunHours.average(existing.runHourLimits(), durationYears)
                                .value()
                                .isAbove(allowed))) {
            warnings.add(
                    above + "Existing Capacity may then run for about " + Decimals.show(allowed.rounded(0))
                            + " hours a year, which is less than its Annual Run Hours Limit allows. Plant that began production on or after 4 July 2019 is barred, like new plant.");
        }
        return warnings;
    }
}
