package io.headroom.web.setup.parameters;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Decimals;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.parameters.PlantRules;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.time.IrishTime;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Lists an auction's parameters as labelled values, so that they can be shown and two versions can be compared. */
public final class ParameterListing {
    private ParameterListing() {}

    public static Listing of(CodeVersion version, Parameters values) {
        return Listing.joining(Section.under(version).stream().map(section -> of(section, values)));
    }

    public static Listing of(Section section, Parameters values) {
        Map<String, String> rows = new LinkedHashMap<>();
        switch (section) {
            case CURVES -> {
                return Listing.joining(values.pack().curves().stream().map(ParameterListing::curve));
            }
            case ARHL_BANDS ->
                values.pack()
                        .arhlBands()
                        .forEach(band -> rows.put(
                                band.upToHours() == null
                                        ? "Any higher limit, or none"
                                        : "Up to " + Decimals.show(band.upToHours()) + " hours",
                                Decimals.show(band.factor())));
            case TOLERANCES ->
                values.pack()
                        .tolerances()
                        .forEach(tolerance -> rows.put(
                                tolerance.toleranceClass(),
                                Formats.percent(tolerance.increase()) + " increase, "
                                        + Formats.percent(tolerance.decrease()) + " decrease"));
            case TERMS -> Optional.ofNullable(values.terms()).ifPresent(terms -> terms(rows, terms));
            case DEMAND_CURVE ->
                values.demandCurve()
                        .points()
                        .forEach(point -> rows.put(
                                "Point " + (rows.size() + 1), euro(point.price()) + " at " + point.mw() + " MW"));
            case RATES ->
                values.rates()
                        .rates()
                        .forEach(rate -> rows.put(
                                "From " + (rate.from() == null ? "the award" : IrishTime.show(rate.from())),
                                euro(rate.security()) + " security, " + euro(rate.termination()) + " termination"));
            case PLANT_RULES -> plantRules(rows, values.plantRulesInFull());
        }
        return Listing.of(section == Section.TERMS ? "Terms" : section.title(), rows);
    }

    private static void terms(Map<String, String> rows, AuctionTerms terms) {
        rows.put("Capacity Requirement", terms.capacityRequirement() + " MW");
        rows.put("Auction Price Cap", euro(terms.auctionPriceCap()) + " per MW per year");
        rows.put("Existing Capacity Price Cap", euro(terms.existingCapacityPriceCap()) + " per MW per year");
        rows.put("Exchange rate", "£" + Decimals.show(terms.gbpPerEur()) + " to the euro");
        rows.put("Offer Price Clearance Ratio", Decimals.show(terms.offerPriceClearanceRatio()));
    }

    private static void plantRules(Map<String, String> rows, PlantRules rules) {
        rows.put("Longest duration for New Capacity", Formats.of(rules.longestNewYears(), "year"));
        rows.put("Longest duration for Existing Capacity", Formats.of(rules.longestExistingYears(), "year"));
        rules.classes()
                .forEach(traits -> rows.put(
                        traits.technologyClass(),
                        "Burns fuel: " + traits.burnsFuel().label() + ". Variable: "
                                + traits.variable().label()));
    }

    private static Listing curve(DeRatingCurve curve) {
        Map<String, String> rows = new LinkedHashMap<>();
        CurveTable table = CurveTable.of(curve);
        if (table.shortDuration() != null) {
            rows.put("Short duration", table.shortDuration());
        }
        for (CurveTable.Band band : table.bands()) {
            for (int i = 0; i < table.columns().size(); i++) {
                rows.put(
                        band.sizes() + " MW"
                                + (curve.hours().isEmpty()
                                        ? ""
                                        : ", " + table.columns().get(i)),
                        band.factors().get(i));
            }
        }
        return Listing.of(curve.technologyClass() + " curve", rows);
    }

    private static String euro(BigDecimal amount) {
        return "€" + Formats.money(amount);
    }
}
