package io.headroom.core.derating;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plant's Existing, Total or commissioned values.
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

    /** What is out of range here. {@code basis} is "Existing" or "Total", for the messages. */
    public List<Fault> faults(CodeVersion version, String basis) {
        return SizeCheck.faults(this, version, basis);
    }
}
