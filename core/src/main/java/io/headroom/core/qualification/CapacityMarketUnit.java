package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import java.util.List;

/**
 * A Capacity Market Unit, as the input to qualification. It is what makes offers and holds awards: usually one
 * Candidate Unit, but sometimes several combined [A7].
 *
 * @param awarded all that it already holds for the Capacity Year
 * @param awardedNew the awards within that total that are New Capacity, in the order of G.3.1.4(c)
 */
public record CapacityMarketUnit(
        String id,
        List<CandidateUnit> units,
        int maximumCapacityDurationYears,
        Megawatts awarded,
        List<AwardedNew> awardedNew) {
    public CapacityMarketUnit {
        units = List.copyOf(units);
        awardedNew = List.copyOf(awardedNew);
    }

    /** Creates a unit that holds no award of New Capacity. */
    public CapacityMarketUnit(
            String id, List<CandidateUnit> units, int maximumCapacityDurationYears, Megawatts awarded) {
        this(id, units, maximumCapacityDurationYears, awarded, List.of());
    }
}
