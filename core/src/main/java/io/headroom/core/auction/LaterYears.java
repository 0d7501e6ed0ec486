package io.headroom.core.auction;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.util.List;
import java.util.Map;

/**
 * Checks that a unit's multi-year pairs fit beside the awards that it already holds for later Capacity Years [A7].
 * Auctions are not held in the order of their years, so a pair can reach a year in which the unit has an award.
 * Together they must stay within the unit's Gross De-Rated Capacity (Total).
 *
 * @param awarded the MW that the unit already holds, by Capacity Year
 */
public record LaterYears(CapacityYear first, Megawatts grossTotal, Map<CapacityYear, Megawatts> awarded) {
    public LaterYears {
        awarded = Map.copyOf(awarded);
    }

    /** Returns a fault for the first year in which the pairs do not fit, or no faults if they fit in every year. */
    public List<Fault> faults(List<Offer.Pair> pairs) {
        for (int later = 1; later < Limits.YEARS; later++) {
            Megawatts held = awarded.getOrDefault(first.plus(later), Megawatts.ZERO);
            Megawatts room = grossTotal.minus(held).atLeastZero();
            Megawatts lasting = lastingMoreThan(later, pairs);
            if (!held.isZero() && lasting.isAbove(room)) {
                return List.of(new Fault(
                        "pairs",
                        "The pairs that last into " + first.plus(later) + " come to " + lasting
                                + " MW, but the unit already holds " + held + " MW for that year, which leaves " + room
                                + " MW"));
            }
        }
        return List.of();
    }

    private static Megawatts lastingMoreThan(int years, List<Offer.Pair> pairs) {
        return pairs.stream()
                .filter(pair -> pair.years() > years)
                .map(Offer.Pair::mw)
                .reduce(Megawatts.ZERO, Megawatts::plus);
    }
}
