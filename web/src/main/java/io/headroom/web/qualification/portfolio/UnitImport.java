package io.headroom.web.qualification.portfolio;

import static io.headroom.web.qualification.portfolio.UnitColumns.COMBUSTION;
import static io.headroom.web.qualification.portfolio.UnitColumns.ID;
import static io.headroom.web.qualification.portfolio.UnitColumns.KIND;
import static io.headroom.web.qualification.portfolio.UnitColumns.METER;
import static io.headroom.web.qualification.portfolio.UnitColumns.NAME;
import static io.headroom.web.qualification.portfolio.UnitColumns.PART;
import static io.headroom.web.qualification.portfolio.UnitColumns.VARIABLE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Currency;
import io.headroom.core.working.Fault;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.CurrencyColumn;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.registration.node.NodeColumn;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.unit.RegisterOrChangeUnit;
import io.headroom.web.registration.unit.Registration;
import io.quarkus.panache.common.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Imports a participant's units, with their generators and Demand Sites, from a spreadsheet. It supplies the upload's
 * template, and works out which units the file would register or change.
 */
@ApplicationScoped
class UnitImport {
    private static final Column CLEAN =
            Column.flag("Clean", "Yes for a clean unit, which wins a tie (assumption A15). Empty is No.");

    private static final int MOST_ID_CHARACTERS = 30;

    private final Units units;
    private final MarketUnits marketUnits;
    private final Companies companies;
    private final Nodes nodes;
    private final ParameterSets parameterSets;
    private final RegisterOrChangeUnit registerOrChange;
    private final Registrations registrations;

    UnitImport(
            Units units,
            MarketUnits marketUnits,
            Companies companies,
            Nodes nodes,
            ParameterSets parameterSets,
            RegisterOrChangeUnit registerOrChange,
            Registrations registrations) {
        this.units = units;
        this.marketUnits = marketUnits;
        this.companies = companies;
        this.nodes = nodes;
        this.parameterSets = parameterSets;
        this.registerOrChange = registerOrChange;
        this.registrations = registrations;
    }

    Importer open(Actor actor) {
        actor.require(Action.MANAGE_UNITS);
        return new Opened(actor);
    }

    private final class Opened implements Importer {
        private final Actor actor;
        private final List<Company> owners;
        private final Column company;
        private final Map<String, Node> nodesByCode = NodeColumn.byCode(nodes);
        private final Map<Long, Node> nodesById =
                nodesByCode.values().stream().collect(Collectors.toMap(Node::id, found -> found));
        private final Column node = NodeColumn.of(nodesByCode);
        private final Column classes = UnitColumns.technologyClass(parameterSets.technologyClasses());
        private final Column currency = CurrencyColumn.of("The currency in which it offers and is paid.");

        Opened(Actor actor) {
            this.actor = actor;
            this.owners = companies.list("id in ?1 order by name", actor.companies());
            this.company = Column.text("Company", "Its owner. Needed for a new unit if you act for several.", "owner")
                    .choosing(Option.of(owners, Company::name, Company::name));
        }

        @Override
        public Page page() {
            return new Page(
                    "Upload units",
                    "",
                    "One row for each unit, and one for each of its generators or Demand Sites. A new ID registers a unit, and a known one changes it. Nothing is removed or combined."
                            + " With no column of IDs, each unit is found by its name, and a new one gets an ID made from that.",
                    Links.unitUpload(),
                    Links.units(),
                    "Your units");
        }

        @Override
        public List<Column> columns() {
            return List.of(ID, PART, METER, NAME, KIND, classes, COMBUSTION, VARIABLE, node, currency, CLEAN, company);
        }

        @Override
        public List<Cells> current() {
            return units.ownedBy(actor.companies()).stream()
                    .flatMap(unit -> Stream.concat(
                            Stream.of(cells(Registration.of(unit))
                                    .with(ID, unit.code())
                                    .with(company, unit.company().name())),
                            unit.components().stream()
                                    .map(part ->
                                            cells(part.details(), unit.kind()).with(ID, unit.code()))))
                    .toList();
        }

        @Override
        public Plan plan(FileReading reading) {
            Map<String, Unit> own =
                    units.ownedBy(actor.companies()).stream().collect(Collectors.toMap(Unit::code, unit -> unit));
            Column names = NAME.choosing(Option.of(own.values(), Unit::code, Unit::name));
            Set<String> taken = marketUnits.codes();
            Map<String, List<String>> ownIds = Identifier.index(own.keySet());
            MeterPoints meters = new MeterPoints();
            Twins twins = new Twins(own.values());
            List<PlanStep> steps = new ArrayList<>();
            for (UnitRows rows : UnitRows.group(
                    UnitListExport.rows(reading, columns(), classes),
                    row -> code(row, names, ownIds),
                    (code, row) -> own.containsKey(code)
                            ? meters.place(row, own.get(code), true)
                            : UnitRows.withoutLocation(row, row.constant(KIND, UnitKind.class)))) {
                Unit unit = own.get(rows.code());
                int faults = reading.fileFaults().count();
                if (unit == null && taken.contains(rows.code())) {
                    rows.first()
                            .reject(
                                    ID,
                                    "The ID " + rows.code()
                                            + " is already registered, and is not that of one of your units");
                }
                Optional<Company> owner = owner(rows.first(), unit);
                Optional<Registration> wanted =
                        read(rows, unit).filter(any -> reading.fileFaults().count() == faults);
                wanted.ifPresent(registration -> reject(rows, registration, unit));
                if (reading.fileFaults().count() == faults) {
                    PlanStep step = step(rows, owner.orElseThrow(), wanted.orElseThrow(), unit);
                    steps.add(step.work() == null ? step : step.warning(twins.of(wanted.orElseThrow())));
                }
            }
            return Plan.of(steps);
        }

        @Override
        public void lock() {
            owners.stream().sorted(Comparator.comparingLong(Company::id)).forEach(companies::lock);
        }

        private Optional<String> code(Row row, Column names, Map<String, List<String>> ownIds) {
            if (row.has(ID) || !row.has(NAME)) {
                return row.require(ID)
                        ? Optional.of(
                                row.knownOrNew(ID, row.identifier(ID), ownIds).toUpperCase(Locale.ROOT))
                        : Optional.empty();
            }
            String name = row.text(NAME);
            String made = Normalizer.normalize(name, Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .toUpperCase(Locale.ROOT)
                    .replaceAll("[^A-Z0-9]+", "_")
                    .replaceAll("^_|_$", "");
            return row.require(NAME)
                    ? Optional.of(names.optionFor(name)
                            .orElse(made.substring(0, Math.min(made.length(), MOST_ID_CHARACTERS))))
                    : Optional.empty();
        }

        private Optional<Company> owner(Row row, @Nullable Unit unit) {
            Optional<Company> stated = row.choice(company)
                    .flatMap(name -> owners.stream()
                            .filter(owner -> owner.name().equals(name))
                            .findFirst());
            if (unit != null) {
                stated.filter(other -> other.id() != unit.company().id() && row.states(company))
                        .ifPresent(other -> row.reject(
                                company,
                                unit.code() + " belongs to " + unit.company().name()));
                return Optional.of(unit.company());
            }
            return owners.size() == 1 ? Optional.of(owners.get(0)) : row.require(company) ? stated : Optional.empty();
        }

        /**
         * Reads a unit's registration from its rows. An empty cell keeps the registered value, except that an empty Yes
         * or No cell means No, and an empty meter point clears a Demand Site's.
         */
        private Optional<Registration> read(UnitRows rows, @Nullable Unit unit) {
            Row row = rows.first();
            Optional<Registration> was = Optional.ofNullable(unit).map(Registration::of);
            Optional<UnitDetails> before = was.map(Registration::details);
            Optional<UnitKind> kind = unit != null && row.isEmpty(KIND) ? Optional.of(unit.kind()) : rows.kind();
            if (unit == null) {
                Stream.of(node, currency).forEach(row::require);
                if (kind.isEmpty()) {
                    row.require(KIND);
                }
                if (rows.own().isEmpty()
                        && kind.filter(stated -> stated != UnitKind.AGGREGATED).isPresent()) {
                    row.reject(rows.code() + " needs a row of its own, with no generator or site");
                }
            }
            Optional<Long> nodeId =
                    row.choice(node).map(nodesByCode::get).map(Node::id).or(() -> before.map(UnitDetails::nodeId));
            Optional<Currency> paidIn =
                    row.constant(currency, Currency.class).or(() -> before.map(UnitDetails::currency));
            // Even if the kind is missing, read the rest of the row so that its faults are reported too.
            UnitKind taken = kind.orElse(UnitKind.GENERATOR);
            boolean speaks = !rows.own().isEmpty() || unit == null;
            UnitDetails details = new UnitDetails(
                    speaks && !row.isEmpty(NAME)
                            ? row.text(NAME)
                            : before.map(UnitDetails::name).orElse(rows.code()),
                    nodeId.orElse(0L),
                    speaks
                            ? UnitColumns.technology(
                                    row,
                                    classes,
                                    taken,
                                    false,
                                    before.map(UnitDetails::technology).orElse(null))
                            : before.orElseThrow().technology(),
                    speaks
                            ? row.flag(CLEAN, before.filter(UnitDetails::clean).isPresent())
                            : before.orElseThrow().clean(),
                    paidIn.orElse(Currency.EUR),
                    speaks && row.states(METER)
                            ? row.identifier(METER)
                            : before.map(UnitDetails::reference).orElse(null));
            Map<String, Component.Details> parts = new LinkedHashMap<>();
            was.ifPresent(held ->
                    held.parts().forEach(part -> parts.put(part.name().toLowerCase(Locale.ROOT), part)));
            rows.parts().forEach((key, line) -> {
                // A new name with the meter point of a part that the file leaves out renames that part.
                Component.Details known = parts.containsKey(key)
                        ? parts.get(key)
                        : parts.entrySet().stream()
                                .filter(held -> !rows.parts().containsKey(held.getKey())
                                        && line.text(METER)
                                                .equalsIgnoreCase(
                                                        held.getValue().reference()))
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .map(parts::remove)
                                .orElse(null);
                parts.put(key, part(line, taken, known));
            });
            return Optional.of(new Registration(rows.code(), taken, details, List.copyOf(parts.values())));
        }

        private Component.Details part(Row row, UnitKind kind, Component.@Nullable Details was) {
            String meter = (kind == UnitKind.DEMAND_SIDE ? row.has(METER) : row.states(METER)) || was == null
                    ? row.identifier(METER)
                    : requireNonNullElse(was.reference(), "");
            return new Component.Details(
                    row.text(PART),
                    meter.isEmpty() ? null : meter,
                    UnitColumns.technology(row, classes, kind, true, was == null ? null : was.technology()));
        }

        private void reject(UnitRows rows, Registration wanted, @Nullable Unit unit) {
            Map<String, Column> byField =
                    Map.of("code", ID, "kind", KIND, "currency", currency, "name", PART, "reference", METER);
            for (Fault fault : Stream.concat(
                            wanted.faults().stream(),
                            Stream.ofNullable(unit).flatMap(held -> wanted.clashes(held).stream()))
                    .toList()) {
                Row row = fault.path().startsWith("parts[")
                        ? rows.parts()
                                .getOrDefault(
                                        wanted.parts()
                                                .get(Integer.parseInt(
                                                        fault.path().replaceAll("\\D", "")))
                                                .name()
                                                .toLowerCase(Locale.ROOT),
                                        rows.first())
                        : rows.first();
                row.reject(byField.getOrDefault(fault.path().replaceFirst(".*\\.", ""), ID), fault.message());
            }
        }

        private PlanStep step(UnitRows rows, Company owner, Registration wanted, @Nullable Unit unit) {
            Registration before = unit == null ? null : Registration.of(unit);
            Cells was = before == null ? null : cells(before);
            Cells now = cells(wanted).with(company, unit == null && owners.size() > 1 ? owner.name() : null);
            List<PlanStep> parts = rows.parts().values().stream()
                    .map(row -> partStep(row, wanted, before))
                    .toList();
            Effect own = Effect.of("unit", was, now);
            boolean changes = own.changes()
                    || parts.stream().anyMatch(part -> part.effect().changes());
            // The summary counts the sites that change, and does not count their unit as well.
            Effect effect = changes && !own.changes() ? Effect.change("unit").uncounted() : own;
            PlanStep step = new PlanStep(rows.first().number(), effect, wanted.code())
                    .comparing(was, now)
                    .withParts(parts);
            long ownerId = owner.id();
            return !changes
                    ? step
                    : step.warning(
                                    unit != null && registrations.wouldWait(unit, wanted.appliedTo(unit))
                                            ? List.of("This will wait for the System Operators' approval.")
                                            : List.of())
                            .doing(() -> registerOrChange.run(actor, ownerId, wanted));
        }

        private PlanStep partStep(Row row, Registration wanted, @Nullable Registration before) {
            Component.Details part = wanted.part(row.text(PART)).orElseThrow();
            Cells was = Optional.ofNullable(before)
                    .flatMap(held -> wanted.predecessorOf(part, held))
                    .map(held -> cells(held, wanted.kind()))
                    .orElse(null);
            Cells now = cells(part, wanted.kind());
            return new PlanStep(
                            row.number(),
                            Effect.of(wanted.kind() == UnitKind.AGGREGATED ? "generator" : "site", was, now),
                            wanted.code())
                    .comparing(was, now);
        }

        private Cells cells(Registration unit) {
            UnitDetails details = unit.details();
            return UnitColumns.cells(
                    new Cells()
                            .with(NAME, details.name())
                            .with(KIND, unit.kind().label())
                            .with(
                                    node,
                                    requireNonNull(nodesById.get(details.nodeId()))
                                            .label())
                            .with(currency, Formats.label(details.currency()))
                            .with(CLEAN, details.clean())
                            .with(METER, details.reference()),
                    classes,
                    details.technology(),
                    unit.kind(),
                    false);
        }

        private Cells cells(Component.Details part, UnitKind kind) {
            return UnitColumns.cells(
                    new Cells().with(PART, part.name()).with(METER, part.reference()),
                    classes,
                    part.technology(),
                    kind,
                    true);
        }
    }
}
