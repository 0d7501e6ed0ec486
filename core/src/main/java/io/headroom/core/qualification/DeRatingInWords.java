package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.MarginalFactor;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.function.Function;

/** Says in one sentence how a plant's size becomes its de-rated size, as in "100 MW × 0.892 for its class and size × 0.43 for its run hours = 38.356 MW". */
public final class DeRatingInWords {
    private DeRatingInWords() {}

    /** The plant must pass {@link UnitCheck}. */
    public static String of(CodeVersion version, DeRatingPack pack, UnitKind kind, Plant plant, int durationYears) {
        Megawatts size = plant.total().mw();
        if (size.isZero()) {
            return "It has no capacity.";
        }
        DeRatedPlant deRated = DeRatedPlant.of(version, pack, kind, plant, durationYears);
        Rational runHours = deRated.arhl().factor().value();
        boolean byOnTime = pack.curve(plant.technologyClass())
                .filter(DeRatingCurve::needsOnTime)
                .isPresent();
        return Decimals.show(size.decimal()) + " MW × "
                + MarginalFactor.of(
                                "",
                                pack,
                                plant.technologyClass(),
                                size,
                                plant.total().maxOnTimeHours())
                        .value()
                + (byOnTime ? " for its class, size and on time" : " for its class and size")
                + (runHours.equals(Rational.ONE) ? "" : " × " + runHours + " for its run hours")
                + " = " + Megawatts.rounded(deRated.total().value()) + " MW de-rated." + longer(pack, plant, runHours);
    }

    /** Says what the curve's next Maximum On Time would give, if that is more. */
    private static String longer(DeRatingPack pack, Plant plant, Rational runHours) {
        BigDecimal onTime = plant.total().maxOnTimeHours();
        Function<BigDecimal, Megawatts> deRated = hours -> Megawatts.rounded(MarginalFactor.of(
                        "", pack, plant.technologyClass(), plant.total().mw(), hours)
                .value()
                .times(runHours)
                .times(plant.total().mw().exact()));
        return onTime == null
                ? ""
                : pack.curve(plant.technologyClass()).stream()
                        .flatMap(curve -> curve.hours().stream())
                        .filter(hours -> hours.compareTo(onTime) > 0
                                && deRated.apply(hours).isAbove(deRated.apply(onTime)))
                        .findFirst()
                        .map(hours -> " With an on time of " + Decimals.show(hours) + " hours it would be "
                                + deRated.apply(hours) + " MW.")
                        .orElse("");
    }
}
