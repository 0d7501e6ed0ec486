package io.headroom.web.delivery.sale;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import java.util.List;
import java.util.SortedMap;

/**
 * What would go with a unit if it were sold now.
 *
 * @param awards the MW awarded, from this Capacity Year on
 * @param newCapacity its awards of New Capacity that are still to be delivered, are under notice, or were charged
 * @param auctions those under way that it has applied for
 */
public record Sold(
        MarketUnit unit,
        SortedMap<CapacityYear, Megawatts> awards,
        List<NewAward> newCapacity,
        List<Auction> auctions) {
    /** Returns a digest of the units, awards, notices and charges. If it changes, the buyer must accept again. */
    public String digest() {
        return Digest.of(Json.canonical(List.of(
                unit.units().stream().map(Unit::code).toList(),
                awards.entrySet().stream()
                        .map(year -> List.of(
                                year.getKey().startYear(), year.getValue().kilowatts()))
                        .toList(),
                newCapacity.stream()
                        .map(award -> List.of(
                                award.id(),
                                award.events().notice() != null,
                                award.settlements().size(),
                                award.isOpen()))
                        .toList())));
    }
}
