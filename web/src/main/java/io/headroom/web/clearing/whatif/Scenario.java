package io.headroom.web.clearing.whatif;

import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.DemandCurve;
import io.headroom.core.auction.NetConstraint;
import io.headroom.core.auction.Offer;
import io.headroom.core.quantity.Decimals;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The terms of an auction that a what-if can change: the area limits, the Demand Curve, the Offer Price Clearance
 * Ratio, and which units are exempt or left out. Units are named by their IDs.
 */
public record Scenario(
        List<NetConstraint> constraints,
        DemandCurve demandCurve,
        BigDecimal ratio,
        Set<String> exempt,
        Set<String> leftOut) {
    static Scenario of(AuctionInput real) {
        return new Scenario(
                real.constraints(),
                real.demandCurve(),
                real.offerPriceClearanceRatio(),
                real.offers().stream().filter(Offer::exempt).map(Offer::unit).collect(Collectors.toSet()),
                Set.of());
    }

    /** Returns the real input with this scenario's terms applied. The seed of the tie-breaking lot does not change. */
    AuctionInput appliedTo(AuctionInput real) {
        return new AuctionInput(
                real.version(),
                demandCurve,
                ratio,
                real.lotSeed(),
                real.gbpPerEur(),
                constraints,
                real.offers().stream()
                        .filter(offer -> !leftOut.contains(offer.unit()))
                        .map(offer -> new Offer(
                                offer.unit(),
                                offer.area(),
                                offer.currency(),
                                offer.clean(),
                                exempt.contains(offer.unit()),
                                offer.pairs()))
                        .toList(),
                real.waitsBehindExempt());
    }

    Listing listing() {
        Map<String, String> areas = new LinkedHashMap<>();
        for (NetConstraint area : constraints) {
            areas.put("Net Required Quantity of " + area.name(), area.netRequired() + " MW");
            areas.put(
                    "Net Maximum Quantity of " + area.name(),
                    area.netMaximum() == null ? "None" : area.netMaximum() + " MW");
        }
        Map<String, String> terms = new LinkedHashMap<>();
        terms.put(
                "Demand Curve",
                demandCurve.points().stream()
                        .map(point -> Formats.euro(point.price()) + " at " + point.mw() + " MW")
                        .collect(Collectors.joining(", ")));
        terms.put("Offer Price Clearance Ratio", Decimals.show(ratio));
        return Listing.joining(Stream.of(
                Listing.of("Areas", areas),
                Listing.of("Terms", terms),
                Listing.of(
                        "Units",
                        new TreeMap<>(Map.of("Units exempted", names(exempt), "Units left out", names(leftOut))))));
    }

    private static String names(Set<String> units) {
        return units.isEmpty() ? "None" : String.join(", ", new TreeSet<>(units));
    }
}
