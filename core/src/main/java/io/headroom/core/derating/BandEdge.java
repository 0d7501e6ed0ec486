package io.headroom.core.derating;

import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Spots a run-hour limit that is only just high enough to avoid a lower ARHL De-Rating Factor. Such a limit is worth an
 * operator's attention, but breaks no rule of the Code.
 */
public final class BandEdge {
    private static final Rational NEAR = Rational.of(new BigDecimal("1.05"));

    private BandEdge() {}

    /**
     * Returns a sentence for the user if the averaged limit is at most 5% above the edge of a band with a lower factor.
     */
    public static Optional<String> justBelow(List<ArhlBand> bands, List<RunHourLimit> limits, int durationYears) {
        if (limits.isEmpty()) {
            return Optional.empty();
        }
        Rational hours = AnnualRunHours.average(limits, durationYears).value();
        Rational factor =
                ArhlFactor.ofCombustion(bands, limits, durationYears).factor().value();
        for (ArhlBand band : bands) {
            Rational edge = band.upToHours() == null ? null : Rational.of(band.upToHours());
            Rational lower = Rational.of(band.factor());
            if (edge != null && hours.isAbove(edge) && !hours.isAbove(edge.times(NEAR)) && factor.isAbove(lower)) {
                return Optional.of(hours + " hours a year is just above the band's edge at " + edge
                        + ", where the factor would be " + lower + " and not " + factor);
            }
        }
        return Optional.empty();
    }
}
