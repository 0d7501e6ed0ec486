package io.headroom.core.derating;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds every fault in one {@link DeRatingCurve}, such as bands that do not rise or a factor outside 0 to 1. */
final class CurveCheck {
    private static final String CLAUSE = "C.1.1.2(g)";

    private CurveCheck() {}

    static List<Fault> faults(DeRatingCurve curve) {
        Faults faults = new Faults();
        if (curve.technologyClass().isBlank()) {
            faults.add(CLAUSE, "technologyClass", "A curve must name its Technology Class");
        }
        BigDecimal previous = BigDecimal.ZERO;
        for (int i = 0; i < curve.hours().size(); i++) {
            BigDecimal column = curve.hours().get(i);
            String path = "hours[" + i + "]";
            if (faults.upTo(path, "A Maximum On Time column", column, Limits.HOURS_IN_YEAR, " hours")
                    && column.compareTo(previous) <= 0) {
                faults.add(
                        path,
                        "Maximum On Time columns must rise: " + Decimals.show(column) + " is not above "
                                + Decimals.show(previous));
            }
            previous = column;
        }
        if (curve.shortDuration() != null) {
            faults.upTo(
                    "shortDuration.upToHours",
                    "The short duration",
                    curve.shortDuration().upToHours(),
                    Limits.HOURS_IN_YEAR,
                    " hours");
        }
        if (curve.bands().isEmpty()) {
            faults.add(CLAUSE, "bands", "A curve needs at least one band");
        }
        Megawatts below = Megawatts.ZERO;
        for (int i = 0; i < curve.bands().size(); i++) {
            DeRatingCurve.Band band = curve.bands().get(i);
            edge(
                    faults,
                    "bands[" + i + "].upToMw",
                    band.upTo(),
                    below,
                    i == curve.bands().size() - 1);
            factors(faults, "bands[" + i + "].", band.factors(), curve.hours().size());
            below = requireNonNullElse(band.upTo(), below);
        }
        return faults.list();
    }

    private static void edge(Faults faults, String path, @Nullable Megawatts upTo, Megawatts below, boolean last) {
        if (upTo == null) {
            if (!last) {
                faults.add(CLAUSE, path, "Only the last band can be without an upper size");
            }
        } else if (last) {
            faults.add(CLAUSE, path, "The last band must have no upper size, so that every size has a factor");
        } else if (faults.upTo(path, "A band's upper size", upTo.decimal(), Limits.PLANT_MW, " MW")
                && !upTo.isAbove(below)) {
            faults.add(CLAUSE, path, "Bands must rise: " + upTo + " MW is not above " + below + " MW");
        }
    }

    private static void factors(Faults faults, String path, List<BigDecimal> factors, int columns) {
        String field = path + (columns == 0 ? "factor" : "factors");
        if (factors.size() != Math.max(1, columns)) {
            String needed =
                    columns == 0 ? "one factor" : "a factor for each of the " + columns + " Maximum On Time columns";
            faults.add(CLAUSE, field, "A band needs " + needed + ", but this one has " + factors.size());
        }
        for (int i = 0; i < factors.size(); i++) {
            faults.factor(columns == 0 ? field : field + "[" + i + "]", "A Marginal De-Rating Factor", factors.get(i));
        }
    }
}
