package io.headroom.core.derating;

import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Averages a plant's run-hour limits into one Annual Run Hours Limit (C.3.8.7). The average is weighted by time, over
 * the period of the limits or the Maximum Capacity Duration, whichever is shorter.
 */
final class AnnualRunHours {
    private AnnualRunHours() {}

    static Worked<Rational> average(List<RunHourLimit> limits, int durationYears) {
        Working working = Working.of("Annual Run Hours Limit").under("C.3.8.7").assuming(Assumption.A4);
        if (limits.size() == 1 && limits.get(0).basis() == RunHourLimit.Basis.PER_YEAR) {
            Rational yearly = limits.get(0).hoursPerYear();
            return working.because("One limit applies in every year that counts.")
                    .gives(yearly, yearly + " hours a year");
        }
        Rational hours = Rational.ZERO;
        int counted = 0;
        StringJoiner terms = new StringJoiner(" + ");
        for (RunHourLimit limit : limits) {
            int years = Math.min(limit.years(), durationYears - counted);
            if (years > 0) {
                hours = hours.plus(limit.hoursPerYear().times(Rational.of(years)));
                counted += years;
                terms.add(years + " × " + limit.hoursPerYear());
            }
        }
        if (counted < limits.stream().mapToInt(RunHourLimit::years).sum()) {
            working.boundedBy("Years past the Maximum Capacity Duration of " + durationYears + " do not count");
        }
        Rational average = hours.dividedBy(Rational.of(counted));
        return working.because(
                        "The limit is %s. Averaged by time: (%s) ÷ %s.",
                        limits.stream().map(RunHourLimit::describe).collect(Collectors.joining(", then ")),
                        terms,
                        counted)
                .gives(average, average + " hours a year");
    }
}
