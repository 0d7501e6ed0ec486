package io.headroom.core.qualification;

import io.headroom.core.derating.ArhlFactor;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A Demand Site: one of the premises that make up a Demand Side Unit. A site's figures are evidence for the unit's own
 * figures, and are not used in any formula.
 *
 * @param moved whether the site is new to this unit only because it left another
 */
public record DemandSite(String id, boolean combustion, boolean moved, Size existing, Size total) {
    /**
     * Returns the site's Existing Capacity. By the glossary's definition of New Capacity, a site that only moves from
     * another Demand Side Unit is all Existing Capacity.
     */
    public Megawatts existingCapacity() {
        return moved ? total.mw() : existing.mw();
    }

    public boolean hasNewCapacity() {
        return total.mw().isAbove(existingCapacity());
    }

    /** [A20] Suggests a Demand Side Unit's ARHL De-Rating Factor (Total) from its sites. It is empty if they have no MW. */
    public static Optional<BigDecimal> suggestedArhlFactor(
            DeRatingPack pack, List<DemandSite> sites, int durationYears) {
        return meanArhlFactor(pack, sites, durationYears).map(DemandSite::suggestion);
    }

    /** [A20] The mean of the sites' factors, weighted by their total MW. A site without combustion has a factor of one. */
    static Optional<Rational> meanArhlFactor(DeRatingPack pack, List<DemandSite> sites, int durationYears) {
        Rational weighted = Rational.ZERO;
        Rational weights = Rational.ZERO;
        for (DemandSite site : sites) {
            Rational factor = site.combustion()
                    ? ArhlFactor.ofCombustion(pack.arhlBands(), site.total().runHourLimits(), durationYears)
                            .factor()
                            .value()
                    : Rational.ONE;
            weighted = weighted.plus(factor.times(site.total().mw().exact()));
            weights = weights.plus(site.total().mw().exact());
        }
        return weights.isAbove(Rational.ZERO) ? Optional.of(weighted.dividedBy(weights)) : Optional.empty();
    }

    /** Rounds a mean down to four decimals, so that a unit that declares the suggestion is not above the mean. */
    static BigDecimal suggestion(Rational mean) {
        BigDecimal nearest = mean.rounded(4);
        return Rational.of(nearest).isAbove(mean) ? nearest.subtract(nearest.ulp()) : nearest;
    }
}
