package io.headroom.core.derating;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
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
}
