package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.Collections;
import java.util.List;

/**
 * The de-rated MW nominated for a plant, as the formulas use them. Blank nominations have been filled in, and the
 * Alternative Qualification Process has made any substitutions.
 *
 * @param existing the nomination for Existing Capacity (NDRVE)
 * @param total the nominations for Existing and New Capacity together (NDRVE + NDRVN)
 */
record Nominated(Worked<Rational> existing, Worked<Rational> total) {
    static Nominated of(CandidateUnit unit, DeRatedPlant deRated) {
        Working existing = Working.of("Nominated for Existing Capacity (NDRVE)");
        Working total = Working.of("Nominated in total (NDRVE + NDRVN)");
        if (!unit.alternativeProcess()) {
            return asEntered(existing.under("E.8.2.6(i)"), total.under("E.8.2.6(j)"), deRated);
        }
        existing.under("E.7.8.2").assuming(Assumption.A6);
        total.under("E.7.8.2(g)").assuming(Assumption.A6);
        if (unit.kind() == UnitKind.DEMAND_SIDE || deRated.plant().variable()) {
            return asEntered(existing, total, deRated);
        }
        // E.7.8.2(g): NDRVN is the de-rated total size, with no tolerance, less the existing part.
        return new Nominated(
                existing.because("The Alternative Qualification Process substitutes the de-rated existing size.")
                        .givesUnrounded(deRated.existing().value()),
                total.from(deRated.total().cited())
                        .because("The Alternative Qualification Process substitutes the de-rated total size.")
                        .givesUnrounded(deRated.total().value()));
    }

    private static Nominated asEntered(Working existing, Working total, DeRatedPlant deRated) {
        Nomination nomination = deRated.plant().nomination();
        Worked<Rational> ndrve = nomination.existing() == null
                ? existing.because("The full de-rated existing size is nominated.")
                        .givesUnrounded(deRated.existing().value())
                : existing.givesUnrounded(nomination.existing().exact());
        Megawatts ndrvn = nomination.newCapacity();
        if (ndrvn != null) {
            return new Nominated(
                    ndrve,
                    total.because("%s MW existing + %s MW new.", ndrve.value(), ndrvn.exact())
                            .givesUnrounded(ndrve.value().plus(ndrvn.exact())));
        }
        // A blank NDRVN is the de-rated total size less the de-rated existing size (T − E), so that Existing Capacity
        // that was not nominated is not counted as new.
        Rational added = deRated.total().value().minus(deRated.existing().value());
        return new Nominated(
                ndrve,
                total.from(deRated.total().cited())
                        .because(
                                "%s MW existing + the full %s MW by which the de-rated size changes.",
                                ndrve.value(), added)
                        .givesUnrounded(Collections.max(
                                List.of(Rational.ZERO, ndrve.value().plus(added)))));
    }
}
