package io.headroom.core.derating;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * C.1.1.2(g): the Marginal De-Rating Curve of one Technology Class.
 *
 * @param hours the Maximum On Time of each column; empty where the factor depends on size alone
 */
public record DeRatingCurve(
        String technologyClass,
        List<BigDecimal> hours,
        @Nullable ShortDuration shortDuration,
        List<Band> bands) {
    public DeRatingCurve {
        hours = List.copyOf(hours);
        bands = List.copyOf(bands);
    }

    /** Sizes up to {@code upTo}, or without limit in the last band. One factor for each column. */
    public record Band(@Nullable Megawatts upTo, List<BigDecimal> factors) {
        public Band {
            factors = List.copyOf(factors);
        }
    }

    /** Plant that can run for no more than {@code upToHours} takes the curve of {@code useClass}. */
    public record ShortDuration(BigDecimal upToHours, String useClass) {}

    public boolean needsOnTime() {
        return !hours.isEmpty() || shortDuration != null;
    }

    /** What is wrong with this curve, whatever pack holds it. */
    public List<Fault> faults() {
        return CurveCheck.faults(this);
    }
}
