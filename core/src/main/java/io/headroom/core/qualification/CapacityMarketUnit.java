package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import java.util.List;

/**
 * A Capacity Market Unit, as the input to qualification. It is what makes offers and holds awards: usually one
 * Candidate Unit, but sometimes several combined [A7].
 */
public record CapacityMarketUnit(
        String id, List<CandidateUnit> units, int maximumCapacityDurationYears, Megawatts awarded) {
    public CapacityMarketUnit {
        units = List.copyOf(units);
    }
}
