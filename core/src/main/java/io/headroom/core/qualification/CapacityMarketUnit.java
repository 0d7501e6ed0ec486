package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import java.util.List;

/** What offers and holds awards: one Candidate Unit, or several combined [A7]. */
public record CapacityMarketUnit(
        String id, List<CandidateUnit> units, int maximumCapacityDurationYears, Megawatts awarded) {
    public CapacityMarketUnit {
        units = List.copyOf(units);
    }
}
