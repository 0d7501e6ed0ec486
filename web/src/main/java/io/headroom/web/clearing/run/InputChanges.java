package io.headroom.web.clearing.run;

import io.headroom.core.code.CapacityYear;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.publication.pack.PackListing;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a run's inputs differ from those of the run before it or, for a first run, from the Final pack at gate closure.
 *
 * @param names the inputs that changed, in words that are fit to publish: no unit, price or MW
 * @param differences each change with its figures, for staff only
 */
public record InputChanges(List<String> names, List<Listing.Difference> differences) {
    private static final List<Map.Entry<String, Function<PackSnapshot, Object>>> IN_THE_PACK = List.of(
            Map.entry("The Demand Curve", PackSnapshot::demandCurve),
            Map.entry("The Capacity Requirement", pack -> pack.terms().capacityRequirementMw()),
            Map.entry("The Auction Price Cap", pack -> pack.terms().auctionPriceCap()),
            Map.entry("The Existing Capacity Price Cap", pack -> pack.terms().existingCapacityPriceCap()),
            Map.entry("The exchange rate", pack -> pack.terms().gbpPerEur()),
            Map.entry("The Offer Price Clearance Ratio", pack -> pack.terms().offerPriceClearanceRatio()),
            Map.entry(
                    "The areas",
                    pack -> pack.outlines().stream()
                            .map(area -> Arrays.asList(area.name(), area.within(), new TreeSet<>(area.nodes())))
                            .toList()),
            Map.entry("The constraint quantities", PackSnapshot::constraints));

    public static InputChanges sinceGateClosure(RunInput first) {
        RunInput.PackCopy atGate = first.proof() == null ? null : first.proof().packAtGate();
        return atGate == null
                ? new InputChanges(List.of(), List.of())
                : ofPacks(atGate.read(), first.finalPack().read());
    }

    public static InputChanges between(RunInput earlier, RunInput later) {
        InputChanges inPack =
                ofPacks(earlier.finalPack().read(), later.finalPack().read());
        // Format 1 recorded fewer of a unit's limits.
        boolean inFull = earlier.proof() != null && later.proof() != null;
        List<Listing.Difference> inUnits = units(later, inFull).since(units(earlier, inFull));
        long units = inUnits.stream().map(Listing.Difference::group).distinct().count();

        List<Listing.Difference> inTerms = earlier.awardTerms() == null || later.awardTerms() == null
                ? List.of()
                : terms(later.awardTerms()).since(terms(earlier.awardTerms()));

        List<String> names = new ArrayList<>(inPack.names);
        inTerms.stream().map(Listing.Difference::group).distinct().forEach(names::add);
        if (units > 0) {
            names.add("The qualification or limits of " + Formats.of(units, "unit"));
        }
        return new InputChanges(
                names,
                Stream.of(inPack.differences, inTerms, inUnits)
                        .flatMap(List::stream)
                        .toList());
    }

    private static Listing terms(RunInput.AwardTerms terms) {
        Map<String, String> rates = new LinkedHashMap<>();
        for (PackSnapshot.Rate rate : terms.rates()) {
            String from = " from " + (rate.from() == null ? "the award" : IrishTime.show(LocalDate.parse(rate.from())))
                    + " (€ per MW)";
            rates.put("Security" + from, Formats.money(rate.security()));
            rates.put("Termination" + from, Formats.money(rate.termination()));
        }

        return Listing.joining(Stream.of(
                Listing.of("The security and termination rates", rates),
                Listing.of(
                        "The de-rating curves, bands or tolerances",
                        Map.of(
                                "SHA-256. The Initial pack lists the differences",
                                terms.deRatingSha256().substring(0, 12)))));
    }

    private static InputChanges ofPacks(PackSnapshot earlier, PackSnapshot later) {
        return new InputChanges(
                IN_THE_PACK.stream()
                        .filter(input -> !Json.canonical(input.getValue().apply(earlier))
                                .equals(Json.canonical(input.getValue().apply(later))))
                        .map(Map.Entry::getKey)
                        .toList(),
                PackListing.differencesInInputs(earlier, later));
    }

    private static Listing units(RunInput input, boolean inFull) {
        return new Listing(input.units().stream()
                .map(unit -> new Listing.Group(
                        unit.code(), unit.name() + " (" + unit.code() + ")", rows(unit, inFull ? unit.limits() : null)))
                .toList());
    }

    private static Map<String, String> rows(RunUnit unit, @Nullable RecordedLimits limits) {
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Firm Offer Requirement (MW)", Formats.mw(unit.firmOfferRequirementMw()));
        rows.put("Net Existing Capacity (MW)", Formats.mw(unit.netExistingMw()));
        rows.put("Net New Capacity (MW)", Formats.mw(unit.netNewMw()));
        rows.put("Maximum Capacity Duration (years)", "" + unit.maximumCapacityDurationYears());
        rows.put("Node", unit.node());
        rows.put("Clean", unit.clean() ? "Yes" : "No");
        rows.put("Exempt", unit.exempt() ? "Yes" : "No");

        if (limits != null) {
            rows.put("Gross De-Rated Capacity, existing (MW)", Formats.mw(limits.grossExistingMw()));
            rows.put("Gross De-Rated Capacity, total (MW)", Formats.mw(limits.grossTotalMw()));
            rows.put("Longest duration for Existing Capacity (years)", "" + limits.existingYears());
            rows.put("Own price cap (€)", limits.ownCap() == null ? Listing.ABSENT : Formats.money(limits.ownCap()));
            limits.laterAwards()
                    .forEach(held -> rows.put(
                            "Awarded for " + new CapacityYear(held.startYear()) + " (MW)",
                            Formats.mw(held.mw()) + ", of which " + Formats.mw(held.undeliveredMw()) + " undelivered"));
        }
        return rows;
    }
}
