package io.headroom.web.delivery.opening;

import static io.headroom.web.delivery.opening.OpeningBook.CLASS;
import static io.headroom.web.delivery.opening.OpeningBook.CLEAN;
import static io.headroom.web.delivery.opening.OpeningBook.COMBINED;
import static io.headroom.web.delivery.opening.OpeningBook.COMMISSIONED;
import static io.headroom.web.delivery.opening.OpeningBook.COMPANY;
import static io.headroom.web.delivery.opening.OpeningBook.CURRENCY;
import static io.headroom.web.delivery.opening.OpeningBook.JURISDICTION;
import static io.headroom.web.delivery.opening.OpeningBook.METER;
import static io.headroom.web.delivery.opening.OpeningBook.NODE;
import static io.headroom.web.delivery.opening.OpeningBook.NODES;
import static io.headroom.web.delivery.opening.OpeningBook.NODE_NAME;
import static io.headroom.web.delivery.opening.OpeningBook.ON_TIME;
import static io.headroom.web.delivery.opening.OpeningBook.UNITS;
import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.KIND;
import static io.headroom.web.qualification.portfolio.UnitColumns.NAME;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Measure;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.qualification.portfolio.UnitColumns;
import io.headroom.web.qualification.portfolio.UnitRows;
import io.headroom.web.registration.node.NodeColumn;
import io.headroom.web.registration.unit.Registration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the sheets of nodes and units, and plans what they add. It then tells the other sheets which units there are. */
final class UnitSheets {
    private final FileReading reading;
    private final SaveOpeningPosition.Saver save;
    private final List<PlanStep> steps = new ArrayList<>();
    private final Map<String, Node> nodes;
    private final Map<String, String> companies = new HashMap<>();
    private final Map<String, String> classes = new HashMap<>();
    private final Map<String, OpeningUnit> units = new HashMap<>();
    private final Map<String, List<OpeningUnit>> byMarketUnit = new HashMap<>();
    private final Set<String> taken;
    private final Map<String, List<String>> knownIds;
    private final Map<String, List<String>> knownNodes;

    /** What is stored before the import. {@code taken} has every ID in use. */
    record Known(
            Map<String, Node> nodes,
            List<String> companies,
            List<String> classes,
            List<OpeningUnit> units,
            Set<String> taken) {}

    UnitSheets(FileReading reading, Known stored, SaveOpeningPosition.Saver save) {
        this.reading = reading;
        this.save = save;
        this.nodes = new LinkedHashMap<>(stored.nodes());
        this.taken = stored.taken();
        this.knownIds = Identifier.index(taken);
        this.knownNodes = Identifier.index(nodes.keySet());
        stored.companies().forEach(name -> companies.put(Column.plain(name), name));
        stored.classes().forEach(this::spelt);
        stored.units().forEach(this::know);
    }

    List<PlanStep> read() {
        OpeningBook.rows(reading, NODES).forEach(this::node);
        Column node = NodeColumn.of(nodes);
        for (UnitRows rows : UnitRows.group(
                OpeningBook.rows(reading, UNITS),
                row -> row.require(ID)
                        ? Optional.of(
                                row.knownOrNew(ID, row.identifier(ID), knownIds).toUpperCase(Locale.ROOT))
                        : Optional.empty())) {
            OpeningUnit known = units.get(rows.code());
            if (known == null) {
                add(rows, node);
            } else {
                complete(rows, known);
            }
        }
        return steps;
    }

    Optional<OpeningUnit> unit(String code) {
        return Optional.ofNullable(units.get(code));
    }

    /** Returns the units that stand behind an award to this ID. The list is empty if there are none. */
    List<OpeningUnit> holder(String code) {
        return byMarketUnit.getOrDefault(code, unit(code).stream().toList());
    }

    /** Returns a Technology Class in the spelling that was met first. */
    String spelt(String technologyClass) {
        return classes.computeIfAbsent(Column.plain(technologyClass), any -> technologyClass);
    }

    private void know(OpeningUnit unit) {
        units.put(unit.code(), unit);
        byMarketUnit
                .computeIfAbsent(unit.marketUnit(), any -> new ArrayList<>())
                .add(unit);
    }

    private void node(Row row) {
        row.require(NODE);
        String code = row.knownOrNew(NODE, row.identifier(NODE), knownNodes);
        if (nodes.keySet().stream().anyMatch(code::equalsIgnoreCase)) {
            steps.add(new PlanStep(row.number(), Effect.none("node"), "Node " + code));
        } else if (row.require(NODE_NAME) && !code.isEmpty()) {
            Node node = new Node(
                    code,
                    new Node.Details(
                            row.text(NODE_NAME),
                            null,
                            row.isEmpty(JURISDICTION) ? null : row.text(JURISDICTION),
                            null,
                            null));
            nodes.put(code, node);
            steps.add(new PlanStep(row.number(), new Effect("Add a node", "node", "added", true), node.label())
                    .doing(() -> save.node(code, node.details())));
        }
    }

    private void add(UnitRows rows, Column nodeColumn) {
        Row row = rows.first();
        int faults = reading.fileFaults().count();
        Stream.of(COMPANY, NODE, CURRENCY).forEach(row::require);
        Optional<UnitKind> stated = rows.kind();
        if (stated.isEmpty()) {
            row.require(KIND);
        }
        UnitKind kind = stated.orElse(UnitKind.GENERATOR);
        if (rows.own().isEmpty() && kind != UnitKind.AGGREGATED) {
            row.reject(rows.code() + " needs a row of its own, with no generator or site");
        }
        if (taken.contains(rows.code()) || byMarketUnit.containsKey(rows.code())) {
            row.reject(ID, "It is the ID of a combination of units");
        }
        Optional<Node> node = row.choice(nodeColumn).map(nodes::get);
        boolean own = !rows.own().isEmpty();
        Registration registration = new Registration(
                rows.code(),
                kind,
                new UnitDetails(
                        row.isEmpty(NAME) ? rows.code() : row.text(NAME),
                        0,
                        technology(row, kind, false),
                        row.flag(CLEAN, false),
                        row.constant(CURRENCY, Currency.class).orElse(Currency.EUR),
                        own && row.states(METER) ? row.identifier(METER) : null),
                rows.parts().values().stream()
                        .map(part -> new Component.Details(
                                part.text(PART),
                                part.states(METER) ? part.identifier(METER) : null,
                                technology(part, kind, true)))
                        .toList());
        registration.faults().forEach(fault -> row.reject(fault.message()));
        Map<String, Size> sizes = sizes(rows, kind);
        if (reading.fileFaults().count() == faults) {
            OpeningUnit unit = new OpeningUnit(
                    registration,
                    company(row),
                    node.orElseThrow(),
                    row.isEmpty(COMBINED) ? rows.code() : row.text(COMBINED).toUpperCase(Locale.ROOT),
                    sizes);
            checkCombination(row, unit);
            know(unit);
            steps.add(new PlanStep(
                            row.number(),
                            new Effect("Add a unit", "unit", "added", true),
                            registration.details().name() + " (" + unit.code() + ")")
                    .noting(unit.company() + "; " + kind.label() + " at "
                            + unit.node().label() + "; " + unit.commissioned()
                            + " MW commissioned"
                            + (registration.parts().isEmpty()
                                    ? ""
                                    : "; "
                                            + Formats.of(
                                                    registration.parts().size(),
                                                    kind == UnitKind.AGGREGATED ? "generator" : "site"))
                            + (unit.marketUnit().equals(unit.code()) ? "" : "; part of " + unit.marketUnit()))
                    .doing(() -> save.unit(unit)));
        }
    }

    /** An import never replaces a size, or an old file could make Headroom forget what has been built since. */
    private void complete(UnitRows rows, OpeningUnit known) {
        Row row = rows.first();
        if (row.states(COMPANY) && !Column.plain(row.text(COMPANY)).equals(Column.plain(known.company()))) {
            row.reject(
                    COMPANY,
                    known.code() + " belongs to " + known.company() + ". If it has been sold since, empty this cell");
        }
        Map<String, Size> added = new LinkedHashMap<>();
        List<String> kept = new ArrayList<>();
        rows.parts().values().stream()
                .filter(part -> known.registration().part(part.text(PART)).isEmpty())
                .forEach(part ->
                        part.reject(PART, known.code() + " is already registered without it. Its owner can add it"));
        sizes(rows, known.registration().kind()).forEach((typed, size) -> {
            String name = known.registration()
                    .part(typed)
                    .map(Component.Details::name)
                    .orElse(typed);
            Size recorded = known.sizes().get(name);
            if (recorded == null) {
                added.put(name, size);
            } else if (!recorded.mw().equals(size.mw())) {
                kept.add((name.isEmpty() ? "It" : name) + " stays at " + recorded.mw() + " MW, as on record, and not "
                        + size.mw() + " MW");
            }
        });
        known.sizes().putAll(added);
        PlanStep step = new PlanStep(
                        row.number(),
                        added.isEmpty() ? Effect.none("unit") : new Effect("Add a size", "unit", "given a size", true),
                        known.code())
                .noting(String.join(". ", kept)
                        + (added.isEmpty()
                                ? ""
                                : (kept.isEmpty() ? "" : ". ") + known.commissioned() + " MW commissioned"));
        steps.add(added.isEmpty() ? step : step.doing(() -> save.sizes(known.code(), added)));
    }

    private String company(Row row) {
        return companies.computeIfAbsent(Column.plain(row.text(COMPANY)), key -> {
            String name = row.text(COMPANY);
            steps.add(new PlanStep(row.number(), new Effect("Add a company", "company", "added", true), name)
                    .noting("The administrator invites its users")
                    .warning(companies.entrySet().stream()
                            .filter(other -> other.getKey().startsWith(key) || key.startsWith(other.getKey()))
                            .map(Map.Entry::getValue)
                            .sorted()
                            .limit(1)
                            .map(other -> "Its name is like " + other + ". If they are one company, use that name.")
                            .toList())
                    .doing(() -> save.company(name)));
            return name;
        });
    }

    private void checkCombination(Row row, OpeningUnit unit) {
        String code = unit.marketUnit();
        if (code.equals(unit.code())) {
            return;
        }
        new Registration(code, UnitKind.GENERATOR, unit.registration().details(), List.of())
                .faults()
                .forEach(fault -> row.reject(COMBINED, fault.message()));
        if (taken.contains(code) || units.containsKey(code)) {
            row.reject(COMBINED, "The ID " + code + " is already registered");
        } else if (holder(code).stream()
                .anyMatch(other -> !other.company().equals(unit.company())
                        || other.registration().details().currency()
                                != unit.registration().details().currency())) {
            row.reject(COMBINED, "Combined units have one owner and one currency (assumption A7)");
        }
    }

    /** A class need not be known yet, since an empty installation has no parameters. */
    private Technology technology(Row row, UnitKind kind, boolean isPart) {
        String typed = row.text(CLASS);
        if (!typed.isEmpty() && !classes.containsKey(Column.plain(typed))) {
            reading.warn("The Technology Class " + typed + " is new to Headroom. Check its spelling.");
        }
        return UnitColumns.technology(
                row,
                UnitColumns.technologyClass(typed.isEmpty() ? List.of() : List.of(spelt(typed))),
                kind,
                isPart,
                null);
    }

    private static Map<String, Size> sizes(UnitRows rows, UnitKind kind) {
        Map<String, Size> sizes = new LinkedHashMap<>();
        Stream.concat(rows.own().stream(), rows.parts().values().stream()).forEach(row -> {
            Megawatts mw = row.megawatts(COMMISSIONED);
            if (mw != null && kind == UnitKind.AGGREGATED && row.isEmpty(PART)) {
                row.reject(COMMISSIONED, "An Aggregated Generator Unit gives it for each generator");
            } else if (mw != null) {
                Size size = new Size(mw, row.number(ON_TIME, Measure.HOURS), List.of(), null);
                size.faults(CodeVersion.latest(), "Commissioned")
                        .forEach(fault ->
                                row.reject(fault.path().equals("mw") ? COMMISSIONED : ON_TIME, fault.message()));
                sizes.put(row.text(PART), size);
            }
        });
        return sizes;
    }
}
