package io.headroom.core.derating;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Limits;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.util.List;

/** Finds every value in a {@link Size} that is out of range. */
final class SizeCheck {
    private SizeCheck() {}

    static List<Fault> faults(Size size, CodeVersion version, String basis) {
        Faults faults = new Faults();
        faults.upTo("mw", "Initial Capacity (" + basis + ")", size.mw().decimal(), Limits.PLANT_MW, " MW");
        if (size.maxOnTimeHours() != null) {
            faults.upTo(
                    "maxOnTimeHours",
                    "Maximum On Time (" + basis + ")",
                    size.maxOnTimeHours(),
                    Limits.HOURS_IN_YEAR,
                    " hours");
        }
        if (version.deRatesRunHours()) {
            if (size.arhlFactor() != null) {
                faults.factor("arhlFactor", "ARHL De-Rating Factor (" + basis + ")", size.arhlFactor());
            }
            for (int i = 0; i < size.runHourLimits().size(); i++) {
                limit(faults, "runHourLimits[" + i + "].", size.runHourLimits().get(i));
            }
        }
        return faults.list();
    }

    private static void limit(Faults faults, String path, RunHourLimit limit) {
        boolean knownYears = limit.years() >= 1 && limit.years() <= Limits.YEARS;
        if (!knownYears) {
            faults.add("C.3.8.7", path + "years", "A run-hour limit must last from 1 to " + Limits.YEARS + " years");
        }
        if (limit.basis() == RunHourLimit.Basis.PER_YEAR) {
            faults.upTo(
                    path + "hoursPerYear", "A run-hour limit", limit.hours(), Limits.HOURS_IN_YEAR, " hours a year");
        } else {
            long most = (long) Limits.HOURS_IN_YEAR * (knownYears ? limit.years() : Limits.YEARS);
            faults.upTo(path + "hoursInPeriod", "A run-hour limit", limit.hours(), most, " hours in that period");
        }
    }
}
