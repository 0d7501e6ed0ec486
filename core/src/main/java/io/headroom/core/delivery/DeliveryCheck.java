package io.headroom.core.delivery;

import io.headroom.core.quantity.Limits;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds every fault in a {@link DeliveryInput}, such as a figure out of range or a reference to an unknown auction. */
final class DeliveryCheck {
    private static final int MOST = 1_000;

    private DeliveryCheck() {}

    static List<Fault> faults(DeliveryInput input) {
        Faults faults = new Faults();
        if (input.entries().isEmpty()
                || Stream.of(input.entries(), input.units(), input.auctions()).anyMatch(list -> list.size() > MOST)) {
            faults.add(
                    "entries",
                    "There must be at least one entry, and at most " + MOST + " each of entries, units and auctions");
            return faults.list();
        }
        faults.upTo(
                "awardedExistingMw",
                "Awarded Existing Capacity",
                input.awardedExisting().decimal(),
                Limits.MARKET_MW,
                " MW");
        each(
                faults,
                "auctions",
                "id",
                input.auctions(),
                DeliveryInput.Awarding::id,
                auction -> auction.pack().faults(input.version()).stream()
                        .map(fault -> fault.under("pack"))
                        .toList());
        each(faults, "units", "id", input.units(), BuiltUnit::id, unit -> unit(input, unit));
        each(faults, "entries", "id", input.entries(), DeliveryInput.Entry::id, entry -> entry(input, entry));
        return faults.list().stream().distinct().toList();
    }

    private static <T> void each(
            Faults faults,
            String list,
            String field,
            List<T> items,
            Function<T, String> id,
            Function<T, List<Fault>> check) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < items.size(); i++) {
            String path = list + "[" + i + "]";
            if (!seen.add(id.apply(items.get(i)))) {
                faults.add(path + "." + field, id.apply(items.get(i)) + " comes twice");
            }
            faults.addAll(path, check.apply(items.get(i)));
        }
    }

    private static List<Fault> unit(DeliveryInput input, BuiltUnit unit) {
        Faults faults = new Faults();
        faults.addAll("commissioned", unit.commissioned().faults(input.version(), "Commissioned"));
        each(
                faults,
                "qualified",
                "auction",
                unit.qualified(),
                BuiltUnit.Qualified::auction,
                qualified -> qualified(input, qualified));
        for (BuiltUnit.Qualified qualified : unit.qualified()) {
            input.auction(qualified.auction())
                    .filter(auction -> input.entries().stream()
                            .anyMatch(entry -> entry.auction().equals(auction.id())))
                    .ifPresent(auction -> {
                        if (auction.pack()
                                .curve(qualified.builtAs().technologyClass())
                                .isEmpty()) {
                            faults.add(
                                    "C.1.1.2(g)",
                                    "technologyClass",
                                    "The pack of " + auction.id() + " has no Marginal De-Rating Curve for \""
                                            + qualified.builtAs().technologyClass() + "\"");
                        } else if (!unit.commissioned().mw().isZero()
                                && new UnitInAuction(input.version(), auction.pack(), unit, qualified).lacksOnTime()) {
                            faults.add(
                                    "G.3.1.3",
                                    "commissioned.maxOnTimeHours",
                                    "The commissioned Maximum On Time of " + unit.id() + " is needed, because the "
                                            + qualified.builtAs().technologyClass() + " curve depends on it");
                        }
                    });
        }
        return faults.list();
    }

    private static List<Fault> qualified(DeliveryInput input, BuiltUnit.Qualified qualified) {
        Faults faults = new Faults();
        isKnown(faults, input, qualified.auction());
        faults.upTo(
                "existingMw",
                "Initial Capacity (Existing)",
                qualified.existing().decimal(),
                Limits.PLANT_MW,
                " MW");
        if (faults.upTo("totalMw", "Initial Capacity (Total)", qualified.total().decimal(), Limits.PLANT_MW, " MW")
                && qualified.existing().isAbove(qualified.total())) {
            faults.add(
                    "totalMw",
                    "Initial Capacity (Total) includes the Existing Capacity, so it cannot be less than "
                            + qualified.existing() + " MW");
        }
        faults.upTo(
                "grossExistingMw",
                "Gross De-Rated Capacity (Existing)",
                qualified.grossExisting().decimal(),
                Limits.MARKET_MW,
                " MW");
        // The limit is 2, because an Increase Tolerance can lift the factor above 1.
        faults.upTo(
                "grossFactor",
                "The Gross De-Rating Factor",
                qualified.grossFactor().rounded(12),
                2,
                "");
        faults.upTo("increaseTolerance", "The Increase Tolerance", qualified.increaseTolerance(), 1, "");
        if (qualified.maximumCapacityDurationYears() < 1 || qualified.maximumCapacityDurationYears() > Limits.YEARS) {
            faults.add(
                    "maximumCapacityDurationYears",
                    "The Maximum Capacity Duration must be from 1 to " + Limits.YEARS + " years");
        }
        return faults.list();
    }

    private static List<Fault> entry(DeliveryInput input, DeliveryInput.Entry entry) {
        Faults faults = new Faults();
        if (isKnown(faults, input, entry.auction())
                && input.unitsIn(entry.auction()).isEmpty()) {
            faults.add("G.3.1.4", "auction", "No unit qualified in " + entry.auction());
        }
        if (faults.upTo("mw", "An entry's quantity", entry.mw().decimal(), Limits.PAIR_MW, " MW")
                && entry.mw().isZero()) {
            faults.add("G.3.1.4", "mw", "An entry's quantity must be more than zero");
        }
        faults.price("price", "An entry's price", entry.price());
        DeliveryInput.Reduction reduction = entry.reduction();
        if (reduction != null
                && faults.upTo(
                        "reducedToMw", "The reduced quantity", reduction.to().decimal(), Limits.PAIR_MW, " MW")
                && reduction.to().isAbove(entry.mw())) {
            faults.add("reducedToMw", "An entry of " + entry.mw() + " MW cannot be reduced to more than that");
        }
        return faults.list();
    }

    private static boolean isKnown(Faults faults, DeliveryInput input, String auction) {
        boolean known = input.auction(auction).isPresent();
        if (!known) {
            faults.add("auction", "There is no auction " + auction);
        }
        return known;
    }
}
