package io.headroom.core.delivery;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlFactor;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.MarginalFactor;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;

/**
 * Calculates one unit's De-Rated Grid Code Commissioned Capacity (G.3.1.3): its commissioned MW × a de-rating factor.
 * The factor comes from one auction's pack, or from the unit's qualification in that auction.
 */
record UnitInAuction(CodeVersion version, DeRatingPack pack, BuiltUnit unit, BuiltUnit.Qualified qualified) {
    Megawatts commissioned() {
        return unit.commissioned().mw();
    }

    Worked<Megawatts> deRated() {
        return deRatedAt(commissioned());
    }

    Worked<Megawatts> deRatedAt(Megawatts size) {
        // CMC_03_25 moved the rule from G.3.1.4A to G.3.1.3.
        Working working = Working.of(unit.id()).under(version.includes(CodeVersion.CMC_03_25) ? "G.3.1.3" : "G.3.1.4A");
        if (size.isZero()) {
            return working.because("Nothing is commissioned.").gives(size);
        }
        if (version.includes(CodeVersion.CMC_12_21)) {
            working.assuming(Assumption.A3);
        }
        Worked<Rational> factor = takesCurve() ? curveFactorAt(size) : grossFactor();
        return working.from(factor)
                .because("%s %s MW commissioned × %s.", whyThatFactor(), size, factor.value())
                .givesRounded(size.exact().times(factor.value()));
    }

    boolean takesCurve() {
        if (version.includes(CodeVersion.CMC_12_21)) {
            return qualified.increaseTolerance().signum() == 0;
        }
        return version.includes(CodeVersion.CMC_12_21_PROPOSED)
                || qualified.builtAs().changed();
    }

    /**
     * Whether the assessment needs the curve's factor. G.3.1.8 divides by that factor even where G.3.1.3 does not use
     * it.
     */
    boolean needsCurve() {
        return qualified.builtAs().changed() || version.includes(CodeVersion.CMC_12_21_PROPOSED);
    }

    boolean lacksOnTime() {
        return needsCurve()
                && unit.commissioned().maxOnTimeHours() == null
                && pack.curve(qualified.builtAs().technologyClass())
                        .filter(DeRatingCurve::needsOnTime)
                        .isPresent();
    }

    Worked<Rational> curveFactorAt(Megawatts size) {
        Worked<Rational> marginal = MarginalFactor.of(
                "Marginal De-Rating Factor",
                pack,
                qualified.builtAs().technologyClass(),
                size,
                unit.commissioned().maxOnTimeHours());
        Worked<Rational> arhl = ArhlFactor.of(
                        version,
                        pack,
                        qualified.total().isAbove(qualified.existing()),
                        unit.demandSide(),
                        qualified.builtAs().combustion(),
                        unit.commissioned(),
                        qualified.maximumCapacityDurationYears())
                .factor();
        return Working.of("Grid Code Commissioned De-Rating Factor")
                .from(marginal, arhl)
                .because("%s × %s.", marginal.value(), arhl.value())
                .givesFactor(marginal.value().times(arhl.value()));
    }

    private Worked<Rational> grossFactor() {
        return Working.of("Gross De-Rating Factor")
                .assuming(Assumption.A16)
                .because("As it qualified in %s, at %s MW.", qualified.auction(), qualified.total())
                .givesFactor(qualified.grossFactor());
    }

    private String whyThatFactor() {
        if (version.includes(CodeVersion.CMC_12_21)) {
            return takesCurve()
                    ? "With no Increase Tolerance, it takes the curve's factor at its commissioned size."
                    : "With an Increase Tolerance, it keeps the factor that it qualified with.";
        }
        if (version.includes(CodeVersion.CMC_12_21_PROPOSED)) {
            return "Every unit takes the curve's factor at its commissioned size.";
        }
        return takesCurve()
                ? "Its Technology Class has changed, so it takes the curve's factor."
                : "It keeps the factor that it qualified with.";
    }
}
