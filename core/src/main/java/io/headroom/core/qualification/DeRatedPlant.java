package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlFactor;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.MarginalFactor;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;

/**
 * A plant's existing and total MW multiplied by their de-rating factors, before nominations and tolerances are applied.
 *
 * @param existing the marginal factor × Initial Capacity (Existing): E = DRFE × ICE
 * @param total the marginal factor × the run-hour factor × Initial Capacity (Total): T = DRFT × ADRFT × ICT
 * @param withoutArhl the total without the run-hour factor: DRFT × ICT
 */
record DeRatedPlant(
        Plant plant, Worked<Rational> existing, Worked<Rational> total, Rational withoutArhl, ArhlFactor arhl) {
    static DeRatedPlant of(CodeVersion version, DeRatingPack pack, UnitKind kind, Plant plant, int durationYears) {
        ArhlFactor arhl = ArhlFactor.of(
                version,
                pack,
                plant.hasNewCapacity(),
                kind == UnitKind.DEMAND_SIDE,
                plant.combustion(),
                plant.total(),
                durationYears);
        Working total = Working.of("De-rated total size").under("E.8.2.6");
        Megawatts ict = plant.total().mw();
        if (ict.isZero()) {
            return new DeRatedPlant(
                    plant,
                    existing(pack, plant),
                    total.because("There is no capacity.").givesUnrounded(Rational.ZERO),
                    Rational.ZERO,
                    arhl);
        }
        Worked<Rational> drft = MarginalFactor.of(
                "Marginal De-Rating Factor (DRFT)",
                pack,
                plant.technologyClass(),
                ict,
                plant.total().maxOnTimeHours());
        Rational withoutArhl = drft.value().times(ict.exact());
        total.from(drft, arhl.factor())
                .because(
                        "DRFT × ADRFT × Initial Capacity (Total) = %s × %s × %s MW.",
                        drft.value(), arhl.factor().value(), ict);
        return new DeRatedPlant(
                plant,
                existing(pack, plant),
                total.givesUnrounded(withoutArhl.times(arhl.factor().value())),
                withoutArhl,
                arhl);
    }

    private static Worked<Rational> existing(DeRatingPack pack, Plant plant) {
        Working working = Working.of("De-rated existing size").under("E.8.2.3");
        Megawatts ice = plant.existing().mw();
        if (ice.isZero()) {
            return working.because("There is no Existing Capacity.").givesUnrounded(Rational.ZERO);
        }
        Worked<Rational> drfe = MarginalFactor.of(
                "Marginal De-Rating Factor (DRFE)",
                pack,
                plant.technologyClass(),
                ice,
                plant.existing().maxOnTimeHours());
        return working.from(drfe)
                .because("DRFE × Initial Capacity (Existing) = %s × %s MW.", drfe.value(), ice)
                .givesUnrounded(drfe.value().times(ice.exact()));
    }
}
