package io.headroom.core.constraint;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the MW figures of constraints and units: that each is in range, and that the minimums are consistent with the
 * maximums (C.2.2.2(c) and (e)).
 */
final class AmountCheck {
    private AmountCheck() {}

    static void check(Faults faults, CodeVersion version, List<Constraint> areas, List<Contribution> units) {
        for (int i = 0; i < areas.size(); i++) {
            Constraint area = areas.get(i);
            inRange(faults, Nesting.path(i, "minimumMw"), "The minimum", area.minimum());
            inRange(
                    faults,
                    Nesting.path(i, "nonParticipatingMw"),
                    "Non-participating capacity",
                    area.nonParticipating());
            inRange(
                    faults,
                    Nesting.path(i, "adjustedRequiredMw"),
                    "The adjusted Required Quantity",
                    area.adjustment().required());
            if (version.hasMaximumQuantities()) {
                inRange(
                        faults,
                        Nesting.path(i, "adjustedMaximumMw"),
                        "The adjusted Maximum Quantity",
                        area.adjustment().maximum());
                maximum(faults, Nesting.path(i, "maximumMw"), area);
                innerMaxima(
                        faults,
                        Nesting.path(i, "minimumMw"),
                        area,
                        areas.stream()
                                .filter(inner -> Nesting.isInside(inner, area))
                                .toList());
            }
        }
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < units.size(); i++) {
            Contribution unit = units.get(i);
            String path = "units[" + i + "].";
            if (!ids.add(unit.id())) {
                faults.add(path + "id", "There is already a unit " + unit.id());
            }
            inRange(faults, path + "grossExistingMw", "Gross De-Rated Capacity (Existing)", unit.grossExisting());
            inRange(faults, path + "awardedMw", "Awarded Capacity", unit.awarded());
            if (inRange(faults, path + "grossTotalMw", "Gross De-Rated Capacity (Total)", unit.grossTotal())
                    && unit.grossExisting().isAbove(unit.grossTotal())) {
                faults.add(
                        path + "grossTotalMw",
                        "Gross De-Rated Capacity (Total) cannot be less than the existing " + unit.grossExisting()
                                + " MW");
            }
        }
    }

    private static void maximum(Faults faults, String path, Constraint area) {
        Megawatts maximum = area.maximum();
        if (maximum == null) {
            faults.add("C.2.2.2(c)", path, area.name() + " needs a maximum");
        } else if (area.minimum().isAbove(maximum)) {
            faults.add(
                    "C.2.2.2(c)",
                    path,
                    "The maximum of " + area.name() + ", " + maximum + " MW, is less than its minimum of "
                            + area.minimum() + " MW");
        } else {
            inRange(faults, path, "The maximum", maximum);
        }
    }

    private static void innerMaxima(Faults faults, String path, Constraint outer, List<Constraint> inner) {
        if (Nesting.cover(inner, outer) && inner.stream().allMatch(area -> area.maximum() != null)) {
            Megawatts sum = Nesting.sum(inner.stream().map(Constraint::maximum));
            if (outer.minimum().isAbove(sum)) {
                faults.add(
                        "C.2.2.2(e)",
                        path,
                        "The Level 2 areas cover all of " + outer.name() + ", but their maxima sum to " + sum + " MW ("
                                + Nesting.some(inner.stream()
                                        .map(area -> area.name() + " " + area.maximum())
                                        .toList()) + "), less than its minimum of " + outer.minimum() + " MW");
            }
        }
    }

    private static boolean inRange(Faults faults, String path, String name, @Nullable Megawatts value) {
        return value == null || faults.upTo(path, name, value.decimal(), Limits.MARKET_MW, " MW");
    }
}
