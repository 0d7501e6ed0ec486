package io.headroom.web.publication.pack;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.parameters.PlantRules;
import io.headroom.web.platform.export.Sheet;
import io.headroom.web.platform.export.Sheet.Cell;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out the contents of a pack as the tables that its page, PDF and workbook share. */
final class PackSheets {
    private static final int MW = Megawatts.DECIMALS;
    private static final int EURO = 2;

    static final String TIMETABLE = "Timetable";
    static final String NEW_AWARDS = "Awards of New Capacity";

    private PackSheets() {}

    static List<Sheet> of(PackSnapshot pack) {
        List<Sheet> sheets = new ArrayList<>(List.of(terms(pack.terms()), timetable(pack), demand(pack)));
        if (pack.pack() != null) {
            sheets.addAll(
                    DeRatingSheets.of(pack.heading().codeVersion(), pack.pack().value()));
            if (pack.plantRules() != null) {
                sheets.add(plantRules(pack.plantRules()));
            }
            sheets.addAll(List.of(rates(pack), areas(pack), awards(pack)));
            if (!pack.newAwards().isEmpty()) {
                sheets.add(newAwards(pack));
            }
        } else {
            sheets.add(constraints(pack));
        }
        sheets.addAll(nodes(pack));
        return sheets;
    }

    private static Sheet terms(PackSnapshot.Terms terms) {
        return new Sheet(
                "Requirement, caps and rates",
                "Prices are for each de-rated MW, each year.",
                List.of("Item", "Value"),
                List.of(
                        List.of(Cell.of("Capacity Requirement (MW)"), Cell.of(terms.capacityRequirementMw(), MW)),
                        List.of(Cell.of("Auction Price Cap (€)"), Cell.of(terms.auctionPriceCap(), EURO)),
                        List.of(
                                Cell.of("Existing Capacity Price Cap (€)"),
                                Cell.of(terms.existingCapacityPriceCap(), EURO)),
                        List.of(Cell.of("Exchange rate (£ for €1)"), Cell.of(terms.gbpPerEur(), EURO)),
                        List.of(Cell.of("Offer Price Clearance Ratio"), Cell.of(terms.offerPriceClearanceRatio(), 0))));
    }

    static Sheet timetable(PackSnapshot pack) {
        return new Sheet(
                TIMETABLE,
                "As it stood when this version was published.",
                List.of("Step", "Irish time"),
                pack.allDates().stream()
                        .map(date -> List.of(Cell.of(date.milestone().label()), Cell.at(date.at())))
                        .toList());
    }

    static Sheet areas(PackSnapshot pack) {
        return new Sheet(
                "Constraint areas",
                pack.areas().isEmpty()
                        ? "No Locational Capacity Constraint applies (C.2.2.1)."
                        : "The Locational Capacity Constraint Areas (C.2.2.2).",
                List.of("Area", "Level", "Nodes", "Already awarded (MW)"),
                pack.areas().stream()
                        .map(area -> List.of(
                                Cell.of(area.name()),
                                level(area),
                                Cell.of(new BigDecimal(area.nodes().size()), 0),
                                Cell.of(area.awardedMw(), MW)))
                        .toList());
    }

    static Sheet awards(PackSnapshot pack) {
        return new Sheet(
                "Capacity already awarded",
                (pack.awards().isEmpty() ? "None is recorded for" : "De-rated capacity held for")
                        + " the Capacity Year " + pack.heading().capacityYear() + ".",
                List.of("Unit and node", "Awarded (MW)"),
                pack.awards().stream()
                        .map(award -> List.of(Cell.of(award.unit() + " at " + award.node()), Cell.of(award.mw(), MW)))
                        .toList());
    }

    private static Sheet newAwards(PackSnapshot pack) {
        return new Sheet(
                NEW_AWARDS,
                "These are part of the capacity already awarded. Each comes off the unit's New Capacity, unless its application now counts those MW as existing (assumption A7). Undelivered MW are as at publication.",
                List.of(
                        "Unit",
                        "Awarded (MW)",
                        "Undelivered (MW)",
                        "Existing when it won (MW)",
                        "The same, de-rated (MW)"),
                pack.newAwards().stream()
                        .map(award -> List.of(
                                Cell.of(award.unit()),
                                Cell.of(award.mw(), MW),
                                Cell.of(award.undeliveredMw(), MW),
                                Cell.of(award.existingMw(), MW),
                                Cell.of(award.grossExistingMw(), MW)))
                        .toList());
    }

    private static Sheet plantRules(PlantRules rules) {
        return new Sheet(
                "Fuel, output and durations",
                "The longest duration is " + Formats.of(rules.longestNewYears(), "year") + " for New Capacity, and "
                        + Formats.of(rules.longestExistingYears(), "year")
                        + " for Existing Capacity. An application that departs from these is questioned.",
                List.of("Technology Class", "Burns fuel", "Variable"),
                rules.classes().stream()
                        .map(traits -> List.of(
                                Cell.of(traits.technologyClass()),
                                Cell.of(traits.burnsFuel().label()),
                                Cell.of(traits.variable().label())))
                        .toList());
    }

    static Sheet constraints(PackSnapshot pack) {
        Map<String, PackSnapshot.PackArea> areas =
                pack.areas().stream().collect(Collectors.toMap(PackSnapshot.PackArea::name, area -> area));
        PackSnapshot.Adjusted notice = pack.notice();
        String note = pack.areas().isEmpty()
                ? "No Locational Capacity Constraint applies (C.2.2.1)."
                : "The Locational Capacity Constraint Information. Each net quantity is the quantity less the capacity already awarded, or zero if that is more (F.8.2.1(b)).";
        return new Sheet(
                "Constraint quantities",
                note
                        + (notice == null
                                ? ""
                                : " Adjusted by notice " + notice.number()
                                        + " of the Regulatory Authorities (F.4.1.8C, assumption A9), for these reasons: "
                                        + notice.reasons()),
                List.of(
                        "Area",
                        "Level",
                        "Required (MW)",
                        "Maximum (MW)",
                        "Awarded (MW)",
                        "Net Required (MW)",
                        "Net Maximum (MW)"),
                pack.constraints().stream()
                        .map(limit -> List.of(
                                Cell.of(limit.name()),
                                level(requireNonNull(areas.get(limit.name()))),
                                Cell.of(limit.requiredMw(), MW),
                                Cell.of(limit.maximumMw(), MW),
                                Cell.of(limit.awardedMw(), MW),
                                Cell.of(limit.netRequiredMw(), MW),
                                Cell.of(limit.netMaximumMw(), MW)))
                        .toList());
    }

    private static List<Sheet> nodes(PackSnapshot pack) {
        Map<String, List<Cell>> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (PackSnapshot.PackArea area : pack.areas()) {
            area.nodes()
                    .forEach(node -> rows.computeIfAbsent(
                                    node.name() + " (" + node.code() + ")",
                                    label -> Arrays.asList(
                                            Cell.of(node.code()), Cell.of(node.name()), Cell.of(""), Cell.of("")))
                            .set(1 + area.level(), Cell.of(area.name())));
        }
        return rows.isEmpty()
                ? List.of()
                : List.of(new Sheet(
                        "Nodes",
                        "A unit counts toward each area that holds its node.",
                        List.of("Node", "Name", "Level 1 area", "Level 2 area"),
                        List.copyOf(rows.values())));
    }

    private static Sheet demand(PackSnapshot pack) {
        List<PackSnapshot.Point> points = pack.demandCurve();
        return new Sheet(
                "Demand Curve",
                (pack.pack() == null
                                ? "The final curve (F.8.2.1(a))."
                                : "The Final pack gives the curve that the auction uses.")
                        + " It is straight between points.",
                List.of("Point", "De-rated capacity (MW)", "Price (€ per MW per year)"),
                IntStream.range(0, points.size())
                        .mapToObj(i -> List.of(
                                Cell.of("Point " + (i + 1)),
                                Cell.of(points.get(i).mw(), MW),
                                Cell.of(points.get(i).price(), EURO)))
                        .toList());
    }

    private static Sheet rates(PackSnapshot pack) {
        return new Sheet(
                "Security and termination",
                "For each de-rated MW of awarded New Capacity.",
                List.of("From", "Performance security (€)", "Termination charge (€)"),
                pack.rates().stream()
                        .map(rate -> List.of(
                                Cell.of(
                                        rate.from() == null
                                                ? "The award"
                                                : IrishTime.show(LocalDate.parse(rate.from()))),
                                Cell.of(rate.security(), EURO),
                                Cell.of(rate.termination(), EURO)))
                        .toList());
    }

    private static Cell level(PackSnapshot.PackArea area) {
        return Cell.of("Level " + area.level() + (area.within() == null ? "" : ", within " + area.within()));
    }
}
