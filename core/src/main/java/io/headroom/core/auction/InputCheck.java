package io.headroom.core.auction;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Limits;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finds every fault in an auction's input. It checks the form of the offers [A10], the areas and the Demand Curve, and
 * the size limits that keep the search's integer arithmetic from overflowing.
 */
final class InputCheck {
    private static final int MOST_UNITS = 5_000;

    private static final int MOST_POINTS = 1_000;
    private static final long MOST_OFFERED_MW = 4_000_000;

    private InputCheck() {}

    static List<Fault> faults(AuctionInput input) {
        Faults faults = new Faults();
        atMost(faults, "offers", "units", input.offers().size(), MOST_UNITS);
        atMost(faults, "constraints", "areas", input.constraints().size(), Limits.AREAS);
        atMost(
                faults,
                "demandCurve",
                "points on its Demand Curve",
                input.demandCurve().points().size(),
                MOST_POINTS);
        if (!faults.list().isEmpty()) {
            return faults.list();
        }
        faults.addAll("", input.demandCurve().faults());
        faults.upTo(
                "offerPriceClearanceRatio", "The Offer Price Clearance Ratio", input.offerPriceClearanceRatio(), 1, "");
        boolean converts = input.gbpPerEur() != null && AuctionTerms.checkExchangeRate(faults, input.gbpPerEur());
        if (input.gbpPerEur() == null && input.offers().stream().anyMatch(offer -> offer.currency() == Currency.GBP)) {
            faults.add("gbpPerEur", "An offer is in sterling, so the exchange rate is needed");
        }
        Set<String> areas = areas(faults, input.constraints());
        Set<String> units = new HashSet<>();
        for (int i = 0; i < input.offers().size(); i++) {
            Offer offer = input.offers().get(i);
            String path = "offers[" + i + "].";
            if (!units.add(offer.unit())) {
                faults.add(path + "unit", offer.unit() + " already has an offer");
            }
            if (offer.area() != null && !areas.contains(offer.area())) {
                faults.add(path + "area", "There is no area named " + offer.area());
            }
            pairs(
                    faults,
                    path + "pairs",
                    offer.pairs(),
                    new Exchange(offer.currency(), converts ? input.gbpPerEur() : null));
        }
        BigDecimal offered = input.offers().stream()
                .flatMap(offer -> offer.pairs().stream())
                .map(pair -> pair.mw().decimal().abs())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        faults.upTo("offers", "The capacity offered", offered, MOST_OFFERED_MW, " MW");
        return faults.list();
    }

    private static void atMost(Faults faults, String path, String what, int count, int most) {
        if (count > most) {
            faults.add(
                    path,
                    String.format(
                            Locale.ROOT,
                            "An auction can have at most %,d %s, but this one has %,d",
                            most,
                            what,
                            count));
        }
    }

    private static Set<String> areas(Faults faults, List<NetConstraint> areas) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < areas.size(); i++) {
            NetConstraint area = areas.get(i);
            String path = "constraints[" + i + "].";
            if (!names.add(area.name())) {
                faults.add("C.2.2.2(a)", path + "name", "There is already an area named " + area.name());
            }
            if (area.within() != null
                    && areas.stream()
                            .noneMatch(outer ->
                                    outer.within() == null && outer.name().equals(area.within()))) {
                faults.add(
                        "C.2.2.2(d)",
                        path + "within",
                        area.name() + " falls within " + area.within() + ", but there is no Level 1 area of that name");
            }
            faults.upTo(
                    path + "netRequiredMw",
                    "The Net Required Quantity",
                    area.netRequired().decimal(),
                    Limits.MARKET_MW,
                    " MW");
            if (area.netMaximum() != null) {
                faults.upTo(
                        path + "netMaximumMw",
                        "The Net Maximum Quantity",
                        area.netMaximum().decimal(),
                        Limits.MARKET_MW,
                        " MW");
            }
        }
        return names;
    }

    static void pairs(Faults faults, String path, List<Offer.Pair> pairs, Exchange exchange) {
        if (pairs.isEmpty() || pairs.size() > OfferLimits.MOST_PAIRS) {
            faults.add(
                    path,
                    "An offer has from 1 to " + OfferLimits.MOST_PAIRS + " pairs, but this one has " + pairs.size());
        }
        BigDecimal before = null;
        for (int i = 0; i < pairs.size(); i++) {
            Offer.Pair pair = pairs.get(i);
            String at = path + "[" + i + "].";
            if (faults.upTo(at + "mw", "A pair's quantity", pair.mw().decimal(), Limits.PAIR_MW, " MW")
                    && pair.mw().isZero()) {
                faults.add(at + "mw", "A pair's quantity must be more than zero");
            }
            if (pair.years() < 1 || pair.years() > Limits.YEARS) {
                faults.add(at + "years", "A pair must last from 1 to " + Limits.YEARS + " years");
            }
            if (faults.price(at + "price", "A pair's price", pair.price()) && exchange.isPossible()) {
                BigDecimal euro = exchange.toEuro(pair.price());
                if (faults.price(at + "price", "A pair's price in euro", euro)
                        && before != null
                        && euro.compareTo(exchange.toEuro(before)) <= 0) {
                    faults.add(
                            at + "price",
                            "An offer's prices must rise, but "
                                    + exchange.currency().show(pair.price())
                                    + (pair.price().compareTo(before) > 0 ? " is the same in euro as " : " follows ")
                                    + exchange.currency().show(before));
                }
                before = pair.price();
            }
        }
    }
}
