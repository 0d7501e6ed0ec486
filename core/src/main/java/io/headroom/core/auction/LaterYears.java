package io.headroom.core.auction;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.qualification.Netting;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks that a unit's multi-year pairs fit beside the awards that it already holds for later Capacity Years [A7].
 * Auctions are not held in the order of their years, so a pair can reach a year in which the unit has an award. In each
 * such year, the pairs must stay within the net existing and net new capacity.
 *
 * @param awarded the MW that the unit already holds, by Capacity Year
 * @param undelivered the part of those MW that is undelivered New Capacity
 */
public record LaterYears(
        CapacityYear first,
        Megawatts grossTotal,
        Map<CapacityYear, Megawatts> awarded,
        Megawatts grossExisting,
        Map<CapacityYear, Megawatts> undelivered) {
    public LaterYears {
        awarded = Map.copyOf(awarded);
        undelivered = Map.copyOf(undelivered);
    }

    /** Creates the check for a unit whose gross capacity is all New Capacity. */
    public LaterYears(CapacityYear first, Megawatts grossTotal, Map<CapacityYear, Megawatts> awarded) {
        this(first, grossTotal, awarded, Megawatts.ZERO, Map.of());
    }

    /** Returns a fault for the first year in which these pairs of New Capacity do not fit, or no faults if they fit in every year. */
    public List<Fault> faults(List<Offer.Pair> pairs) {
        return faultsOf(pairs.stream()
                .map(pair -> new CapacityPair(CapacityPair.Capacity.NEW, pair))
                .toList());
    }

    /** Returns a fault for the first year in which the pairs do not fit, or no faults if they fit in every year. */
    public List<Fault> faultsOf(List<CapacityPair> pairs) {
        for (int later = 1; later < Limits.YEARS; later++) {
            for (CapacityPair.Capacity capacity : CapacityPair.Capacity.values()) {
                Megawatts lasting = CapacityPair.reaching(later, capacity, pairs);
                Optional<Megawatts> room = room(later, capacity).filter(lasting::isAbove);
                if (room.isPresent()) {
                    return List.of(new Fault(
                            "pairs",
                            "The pairs that last into " + first.plus(later) + " come to " + lasting
                                    + " MW, but the unit already holds " + awarded.get(first.plus(later))
                                    + " MW for that year, which leaves "
                                    + room.get() + " MW of " + capacity.label() + " Capacity"));
                }
            }
        }
        return List.of();
    }

    /** Returns the net capacity in a year after the first. It is empty if the unit holds nothing for that year. */
    Optional<Megawatts> room(int later, CapacityPair.Capacity capacity) {
        CapacityYear year = first.plus(later);
        return Optional.ofNullable(awarded.get(year))
                .filter(held -> !held.isZero())
                .map(held -> new Netting(
                        grossExisting,
                        grossTotal.minus(grossExisting),
                        held,
                        undelivered.getOrDefault(year, Megawatts.ZERO)))
                .map(capacity == CapacityPair.Capacity.NEW ? Netting::netNew : Netting::netExisting);
    }
}
