package io.headroom.core.derating;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plant's MW, with the other values that de-rating needs: its Maximum On Time and its run-hour limits. A plant has
 * separate sizes for what exists now (Existing), what will exist with its New Capacity (Total), and what it has
 * commissioned.
 *
 * @param runHourLimits in order, from the first Capacity Year; empty if there is no limit
 * @param arhlFactor the factor that a Demand Side Unit declares; one if null
 */
public record Size(
        Megawatts mw,
        @Nullable BigDecimal maxOnTimeHours,
        List<RunHourLimit> runHourLimits,
        @Nullable BigDecimal arhlFactor) {
    public static final Size NONE = of(Megawatts.ZERO);

    public Size {
        runHourLimits = List.copyOf(runHourLimits);
    }

    public static Size of(Megawatts mw) {
        return new Size(mw, null, List.of(), null);
    }

    /**
     * Returns a fault for each value that is out of range. {@code basis} names the size in the messages, such as
     * "Existing" or "Total".
     */
    public List<Fault> faults(CodeVersion version, String basis) {
        return SizeCheck.faults(this, version, basis);
    }

    /**
     * Lists the ways in which this size could de-rate to more than the one that qualified: more MW, a longer Maximum On
     * Time, more run hours or a higher declared factor. Each is a sentence.
     */
    public List<String> beyond(Size qualified, int durationYears) {
        List<String> beyond = new ArrayList<>();
        if (mw.isAbove(qualified.mw)) {
            beyond.add(mw + " MW is more than the " + qualified.mw + " MW that it qualified at.");
        }
        if (maxOnTimeHours != null
                && qualified.maxOnTimeHours != null
                && maxOnTimeHours.compareTo(qualified.maxOnTimeHours) > 0) {
            beyond.add("Its Maximum On Time is " + Decimals.show(maxOnTimeHours) + " hours, where it qualified with "
                    + Decimals.show(qualified.maxOnTimeHours) + ".");
        }
        if (!qualified.runHourLimits.isEmpty()) {
            Rational then = AnnualRunHours.average(qualified.runHourLimits, durationYears)
                    .value();
            Rational now = runHourLimits.isEmpty()
                    ? null
                    : AnnualRunHours.average(runHourLimits, durationYears).value();
            if (now == null || now.isAbove(then)) {
                beyond.add("It qualified with a run-hour limit of " + then + " hours a year, and now gives "
                        + (now == null ? "none" : now) + ".");
            }
        }
        if (qualified.arhlFactor != null
                && (arhlFactor == null ? BigDecimal.ONE : arhlFactor).compareTo(qualified.arhlFactor) > 0) {
            beyond.add("Its ARHL De-Rating Factor is higher than the " + Decimals.show(qualified.arhlFactor)
                    + " that it qualified with.");
        }
        return mw.isZero() ? List.of() : beyond;
    }
}
