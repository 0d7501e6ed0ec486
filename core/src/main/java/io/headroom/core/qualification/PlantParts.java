package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;

/**
 * One plant's contribution to Gross De-Rated Capacity: its existing and total nominations, each kept within the
 * tolerances around its de-rated size.
 */
record PlantParts(DeRatedPlant deRated, Nominated nominated, Worked<Rational> existing, Worked<Rational> total) {
    static PlantParts of(CodeVersion version, DeRatingPack pack, CandidateUnit unit, DeRatedPlant deRated) {
        Plant plant = deRated.plant();
        Tolerance tolerance = plant.toleranceIn(pack);
        Nominated nominated = Nominated.of(unit, deRated);
        // [A5] The existing part mirrors E.8.2.4 and E.8.2.5.
        Working existing =
                Working.of("Existing part of " + plant.id()).under("E.8.2.3").assuming(Assumption.A5);
        Working total = Working.of("Total part of " + plant.id()).under(totalClause(unit.kind(), plant.variable()));
        Worked<Rational> totalBound = deRated.total();
        // E.8.2.8 before CMC_08_19 [A2]: DRFE × ICE bounds a variable generator.
        if (unit.kind() == UnitKind.AGGREGATED && plant.variable() && !version.includes(CodeVersion.CMC_08_19)) {
            total.assuming(Assumption.A2);
            totalBound = deRated.existing();
        }
        return new PlantParts(
                deRated,
                nominated,
                hold(existing, nominated.existing(), deRated.existing(), tolerance, plant.variable()),
                hold(total, nominated.total(), totalBound, tolerance, plant.variable()));
    }

    static String totalClause(UnitKind kind, boolean variable) {
        if (kind == UnitKind.AGGREGATED) {
            return "E.8.2.8";
        }
        return variable ? "E.8.2.5" : "E.8.2.4";
    }

    /** E.8.2.4: MIN[size × (1 + INCTOL), MAX[size × (1 − DECTOL), nominated]]. E.8.2.5: variable plant has no MAX. */
    private static Worked<Rational> hold(
            Working working, Worked<Rational> nominated, Worked<Rational> size, Tolerance tolerance, boolean variable) {
        Rational most = size.value().times(Rational.ONE.plus(Rational.of(tolerance.increase())));
        Rational least =
                variable ? Rational.ZERO : size.value().times(Rational.ONE.minus(Rational.of(tolerance.decrease())));
        working.from(size, nominated);
        if (variable) {
            working.because(
                    "Variable plant may nominate up to %s MW: the de-rated size plus %s.",
                    most, percent(tolerance.increase()));
        } else if (least.equals(most)) {
            working.because("With no tolerance either way, the de-rated size stands, whatever is nominated.");
        } else {
            working.because(
                    "The nomination must lie from %s MW to %s MW: the de-rated size less %s or plus %s, the tolerances of %s.",
                    least,
                    most,
                    percent(tolerance.decrease()),
                    percent(tolerance.increase()),
                    tolerance.toleranceClass());
        }
        if (nominated.value().isAbove(most)) {
            return working.boundedBy("Cut to the upper bound").givesUnrounded(most);
        }
        if (least.isAbove(nominated.value())) {
            return working.boundedBy("Raised to the lower bound").givesUnrounded(least);
        }
        return working.givesUnrounded(nominated.value());
    }

    private static String percent(BigDecimal fraction) {
        return Decimals.show(fraction.movePointRight(2)) + "%";
    }
}
