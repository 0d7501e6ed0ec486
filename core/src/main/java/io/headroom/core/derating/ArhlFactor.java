package io.headroom.core.derating;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Annual Run Hours Limit (ARHL) De-Rating Factor of a plant's total size (E.8.2.6(eA)). It reduces the de-rated
 * capacity of plant that has New Capacity and may run for only a limited number of hours a year.
 *
 * @param cost if a limit lowers the factor, a sentence that tells the user above how many hours the factor would rise
 */
public record ArhlFactor(Worked<Rational> factor, @Nullable String cost) {
    /** Finds a plant's factor, as the Code's glossary defines the ARHL De-Rating Factor. */
    public static ArhlFactor of(
            CodeVersion version,
            DeRatingPack pack,
            boolean hasNewCapacity,
            boolean demandSide,
            boolean combustion,
            Size size,
            int durationYears) {
        if (!version.deRatesRunHours()) {
            return one("Run hours do not count before CMC_11_22.");
        }
        if (!hasNewCapacity) {
            return one("The factor is one for plant with no New Capacity.");
        }
        if (demandSide) {
            return declared(size.arhlFactor());
        }
        if (!combustion) {
            return one("The factor is one for plant that does not use combustion.");
        }
        return ofCombustion(pack.arhlBands(), size.runHourLimits(), durationYears);
    }

    /** A factor of one, for the reason given. */
    private static ArhlFactor one(String reason) {
        return new ArhlFactor(working().because("%s", reason).givesFactor(Rational.ONE), null);
    }

    /** Returns the factor that a Demand Side Unit declares, or 1 if it declares none. */
    public static ArhlFactor declared(@Nullable BigDecimal declared) {
        if (declared == null) {
            return one("The Demand Side Unit declares no factor.");
        }
        return new ArhlFactor(
                working().because("A Demand Side Unit declares its own factor.").givesFactor(Rational.of(declared)),
                null);
    }

    /**
     * [A4] Returns the factor for combustion plant, from the first band that contains its limit. Plant with no limit
     * counts as above the upper edge of every band.
     */
    public static ArhlFactor ofCombustion(List<ArhlBand> bands, List<RunHourLimit> limits, int durationYears) {
        Working working = working().assuming(Assumption.A4);
        Rational hours = null;
        if (!limits.isEmpty()) {
            Worked<Rational> average = AnnualRunHours.average(limits, durationYears);
            working.from(average);
            hours = average.value();
        }
        String subject = hours == null ? "Plant with no limit" : hours + " hours";
        for (int i = 0; i < bands.size(); i++) {
            BigDecimal upTo = bands.get(i).upToHours();
            Rational factor = Rational.of(bands.get(i).factor());
            if (upTo == null) {
                return new ArhlFactor(
                        working.because("%s is in the highest band.", subject).givesFactor(factor), null);
            }
            Rational edge = Rational.of(upTo);
            if (hours != null && !hours.isAbove(edge)) {
                Rational next =
                        i + 1 < bands.size() ? Rational.of(bands.get(i + 1).factor()) : Rational.ONE;
                return new ArhlFactor(
                        working.because("%s is in the band up to %s hours.", subject, edge)
                                .givesFactor(factor),
                        next.isAbove(factor)
                                ? "A limit above " + edge + " hours would "
                                        + (next.equals(Rational.ONE)
                                                ? "not cut it."
                                                : "raise the factor from " + factor + " to " + next + ".")
                                : null);
            }
        }
        return new ArhlFactor(
                working.because("%s is in none of the pack's bands.", subject).givesFactor(Rational.ONE), null);
    }

    private static Working working() {
        return Working.of("ARHL De-Rating Factor (ADRFT)").under("E.8.2.6(eA)");
    }
}
