package io.headroom.core.derating;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks up a plant's Marginal De-Rating Factor on the curve of its Technology Class. The factor of the band that
 * contains the size applies to the whole size: 100 MW in a band with a factor of 0.9 de-rates to 90 MW.
 */
public final class MarginalFactor {
    private MarginalFactor() {}

    /**
     * Returns the factor with its working. The pack must have no faults, and the Maximum On Time must be given if the
     * curve needs it.
     */
    public static Worked<Rational> of(
            String name, DeRatingPack pack, String technologyClass, Megawatts size, @Nullable BigDecimal onTime) {
        Working working = Working.of(name).under("C.1.1.2(g)");
        DeRatingCurve curve = pack.curve(technologyClass).orElseThrow();
        String redirected = "";
        DeRatingCurve.ShortDuration shortDuration = curve.shortDuration();
        if (shortDuration != null && requireNonNull(onTime).compareTo(shortDuration.upToHours()) <= 0) {
            curve = pack.curve(shortDuration.useClass()).orElseThrow();
            redirected = "A Maximum On Time of " + Decimals.show(shortDuration.upToHours())
                    + " hours or less takes the " + curve.technologyClass() + " curve. ";
            working.assuming(Assumption.A4);
        }
        int index = bandIndex(curve, size);
        List<BigDecimal> factors = curve.bands().get(index).factors();
        String band = redirected + size + " MW is in the " + curve.technologyClass() + " curve's "
                + describe(curve, index) + ".";
        if (curve.hours().isEmpty()) {
            return working.because("%s", band).givesFactor(Rational.of(factors.get(0)));
        }
        return byOnTime(working, band, curve.hours(), factors, Rational.of(requireNonNull(onTime)));
    }

    private static int bandIndex(DeRatingCurve curve, Megawatts size) {
        int last = curve.bands().size() - 1;
        for (int i = 0; i < last; i++) {
            if (!size.isAbove(requireNonNull(curve.bands().get(i).upTo()))) {
                return i;
            }
        }
        return last;
    }

    private static String describe(DeRatingCurve curve, int index) {
        Megawatts above = index == 0 ? null : curve.bands().get(index - 1).upTo();
        Megawatts upTo = curve.bands().get(index).upTo();
        if (above == null && upTo == null) {
            return "only band";
        }
        return "band" + (above == null ? "" : " above " + Decimals.show(above.decimal()))
                + (upTo == null ? "" : " up to " + Decimals.show(upTo.decimal())) + " MW";
    }

    /**
     * [A4] Interpolates in a straight line between the Maximum On Time columns, and toward zero below the first column.
     * Above the last column, that column's factor applies.
     */
    private static Worked<Rational> byOnTime(
            Working working, String band, List<BigDecimal> columns, List<BigDecimal> factors, Rational onTime) {
        Rational lowHours = Rational.ZERO;
        Rational lowFactor = Rational.ZERO;
        for (int i = 0; i < columns.size(); i++) {
            Rational hours = Rational.of(columns.get(i));
            Rational factor = Rational.of(factors.get(i));
            if (onTime.equals(hours)) {
                return working.because("%s It has a column for %s hours.", band, hours)
                        .givesFactor(factor);
            }
            if (hours.isAbove(onTime)) {
                Rational share = onTime.minus(lowHours).dividedBy(hours.minus(lowHours));
                return working.assuming(Assumption.A4)
                        .because(
                                "%s %s hours lies on the straight line from %s at %s hours to %s at %s hours.",
                                band, onTime, lowFactor, lowHours, factor, hours)
                        .givesFactor(lowFactor.plus(share.times(factor.minus(lowFactor))));
            }
            lowHours = hours;
            lowFactor = factor;
        }
        return working.assuming(Assumption.A4)
                .because("%s %s hours is past the last column.", band, onTime)
                .boundedBy("Held at the " + lowHours + "-hour column")
                .givesFactor(lowFactor);
    }
}
