package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.quantity.Currency;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows the owner of a fitted offer what changed: first in the unit's limits, and then in each pair [A10]. */
public final class Fitting {
    private Fitting() {}

    public static List<Listing.Difference> changes(
            OfferLimits atGate, List<CapacityPair> offered, OfferLimits now, List<CapacityPair> fitted) {
        return listing(now, fitted).since(listing(atGate, offered));
    }

    private static Listing listing(OfferLimits limits, List<CapacityPair> pairs) {
        return Listing.joining(Stream.concat(
                Stream.of(Listing.of("Limits", rows(limits))),
                IntStream.range(0, pairs.size())
                        .mapToObj(i -> Listing.of("Pair " + (i + 1), rows(limits.currency(), pairs.get(i))))));
    }

    private static Map<String, String> rows(OfferLimits limits) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Firm Offer Requirement", limits.firmOfferRequirement() + " MW");
        rows.put("Net Existing Capacity", limits.netExisting() + " MW");
        rows.put("Net New Capacity", limits.netNew() + " MW");
        if (!limits.netExisting().isZero()) {
            rows.put(
                    "Highest price for Existing Capacity",
                    limits.existingCap().step().result());
            rows.put("Longest duration for Existing Capacity", Formats.of(limits.existingYears(), "year"));
        }
        if (!limits.netNew().isZero()) {
            rows.put("Highest price for New Capacity", limits.newCap().step().result());
            rows.put("Maximum Capacity Duration", Formats.of(limits.maximumCapacityDurationYears(), "year"));
        }
        new TreeMap<>(limits.laterYears().awarded())
                .forEach((year, mw) -> rows.put("Already awarded for " + year, mw + " MW"));
        return rows;
    }

    private static Map<String, String> rows(Currency currency, CapacityPair offered) {
        Offer.Pair pair = offered.pair();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Capacity", offered.capacity().label());
        rows.put("Quantity", pair.mw() + " MW");
        rows.put("Price", currency.show(pair.price()));
        rows.put("Flexibility", pair.flexible() ? "Flexible" : "Inflexible");
        rows.put("Duration", Formats.of(pair.years(), "year"));
        return rows;
    }
}
