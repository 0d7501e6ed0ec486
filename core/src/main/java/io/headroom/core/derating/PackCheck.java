package io.headroom.core.derating;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Limits;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds every fault in the curves, run-hour bands and tolerances of a {@link DeRatingPack}. */
final class PackCheck {
    private PackCheck() {}

    static List<Fault> faults(DeRatingPack pack, CodeVersion version) {
        Faults faults = new Faults();
        curves(faults, pack);
        if (version.deRatesRunHours()) {
            arhlBands(faults, pack.arhlBands());
        }
        tolerances(faults, pack.tolerances());
        return faults.list();
    }

    private static void curves(Faults faults, DeRatingPack pack) {
        if (pack.curves().isEmpty()) {
            faults.add("D.3.1.2(a)", "curves", "There must be at least one Marginal De-Rating Curve");
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < pack.curves().size(); i++) {
            DeRatingCurve curve = pack.curves().get(i);
            String path = "curves[" + i + "]";
            faults.addAll(path, curve.faults());
            if (!seen.add(curve.technologyClass())) {
                faults.add(
                        "C.1.1.2(g)",
                        path + ".technologyClass",
                        "There is already a curve for " + curve.technologyClass());
            }
            if (curve.shortDuration() != null) {
                String other = curve.shortDuration().useClass();
                Optional<DeRatingCurve> target = pack.curve(other);
                if (target.isEmpty() || target.get().shortDuration() != null) {
                    faults.add(
                            path + ".shortDuration.useClass",
                            curve.technologyClass() + " sends short-duration units to " + other
                                    + (target.isEmpty()
                                            ? ", which has no curve"
                                            : ", which has a short-duration rule itself"));
                }
            }
        }
    }

    private static void arhlBands(Faults faults, List<ArhlBand> bands) {
        BigDecimal below = null;
        for (int i = 0; i < bands.size(); i++) {
            String path = "arhlBands[" + i + "].";
            BigDecimal upTo = bands.get(i).upToHours();
            faults.factor(
                    path + "factor", "An ARHL De-Rating Factor", bands.get(i).factor());
            if (upTo == null) {
                if (i < bands.size() - 1) {
                    faults.add(path + "upToHours", "Only the last ARHL band can be without an upper limit");
                }
                continue;
            }
            if (faults.upTo(path + "upToHours", "A band's upper limit", upTo, Limits.HOURS_IN_YEAR, " hours")
                    && below != null
                    && upTo.compareTo(below) <= 0) {
                faults.add(
                        path + "upToHours",
                        "ARHL bands must rise: " + Decimals.show(upTo) + " is not above " + Decimals.show(below));
            }
            below = upTo;
        }
    }

    private static void tolerances(Faults faults, List<Tolerance> tolerances) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < tolerances.size(); i++) {
            Tolerance tolerance = tolerances.get(i);
            String path = "tolerances[" + i + "].";
            if (!seen.add(tolerance.toleranceClass())) {
                faults.add(path + "toleranceClass", "There is already a tolerance for " + tolerance.toleranceClass());
            }
            faults.upTo(
                    path + "increase",
                    "The Increase Tolerance",
                    tolerance.increase().movePointRight(2),
                    100,
                    "%");
            faults.upTo(
                    path + "decrease",
                    "The Decrease Tolerance",
                    tolerance.decrease().movePointRight(2),
                    100,
                    "%");
        }
    }
}
