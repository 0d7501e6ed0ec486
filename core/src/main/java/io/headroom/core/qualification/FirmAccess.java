package io.headroom.core.qualification;

import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.MarginalFactor;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.List;

/**
 * Calculates a unit's De-Rated Firm Network Access Capacity (E.8.5.3). Each plant's firm access is de-rated as if it
 * were the plant's size, using the (Total) Maximum On Time and run-hour limit.
 */
final class FirmAccess {
    static final String NAME = "De-Rated Firm Network Access Capacity";

    private FirmAccess() {}

    static Worked<Megawatts> of(DeRatingPack pack, UnitKind kind, List<DeRatedPlant> plants) {
        String clause = kind == UnitKind.AGGREGATED ? "E.8.5.3(a)" : "E.8.5.3(b)";
        return Sums.rounded(
                Working.of(NAME).under(clause),
                plants.stream().map(plant -> part(pack, clause, plant)).toList());
    }

    /** Returns the figure that each plant's (Existing) Maximum On Time would give. Existing Capacity has an ARHL De-Rating Factor of one. */
    static Megawatts asExisting(DeRatingPack pack, List<DeRatedPlant> plants) {
        Rational sum = Rational.ZERO;
        for (DeRatedPlant deRated : plants) {
            Plant plant = deRated.plant();
            sum = sum.plus(
                    plant.existing().mw().isZero()
                            ? part(pack, "", deRated).value()
                            : MarginalFactor.of(
                                            "",
                                            pack,
                                            plant.technologyClass(),
                                            plant.firmAccess(),
                                            plant.existing().maxOnTimeHours())
                                    .value()
                                    .times(plant.firmAccess().exact()));
        }
        return Megawatts.rounded(sum);
    }

    private static Worked<Rational> part(DeRatingPack pack, String clause, DeRatedPlant deRated) {
        Plant plant = deRated.plant();
        Working working = Working.of("Firm access of " + plant.id()).under(clause);
        if (plant.firmAccess().isZero()) {
            return working.because("It has no firm access.").givesUnrounded(Rational.ZERO);
        }
        Worked<Rational> marginal = MarginalFactor.of(
                "Marginal De-Rating Factor at that size",
                pack,
                plant.technologyClass(),
                plant.firmAccess(),
                plant.total().maxOnTimeHours());
        Worked<Rational> arhl = deRated.arhl().factor();
        return working.from(marginal, arhl)
                .because("%s MW × %s × %s.", plant.firmAccess(), marginal.value(), arhl.value())
                .givesUnrounded(
                        plant.firmAccess().exact().times(marginal.value()).times(arhl.value()));
    }
}
