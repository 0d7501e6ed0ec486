package io.headroom.core.derating;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Marginal De-Rating Curve of one Technology Class (C.1.1.2(g)): a table that gives a de-rating factor for each
 * band of sizes. For some classes, such as storage, the factor also depends on Maximum On Time.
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

    /**
     * One row of the curve, for sizes up to {@code upTo}, which is null in the last band. It has one factor for each
     * column.
     */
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

    /** Returns the faults that can be found in this curve without looking at the rest of its pack. */
    public List<Fault> faults() {
        return CurveCheck.faults(this);
    }
}
