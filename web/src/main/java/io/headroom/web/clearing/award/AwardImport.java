package io.headroom.web.clearing.award;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.Effect;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.PlanStep;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.registration.node.NodeColumn;
import io.quarkus.panache.common.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Imports the operator's spreadsheet of earlier awards, which are those made before Headroom was in use. A row adds an
 * award or corrects a listed entry; an award that the file leaves out stays in the list.
 */
@ApplicationScoped
class AwardImport {
    private static final Column ENTRY = Column.text(
            "Entry", "Leave it as it is, and empty in a new row. A row with an entry's number corrects that entry.");
    private static final Column UNIT =
            Column.text("Unit ID", "Its ID in the market. The unit need not be registered.", "unit", "id", "cmu id");
    private static final Column FIRST_YEAR =
            Column.text("First Capacity Year", "Like 2029/30.", "first year", "capacity year");
    private static final Column YEARS =
            Column.number("Years", "How many Capacity Years the award lasts.", "duration", "duration years");
    private static final Column MW = Column.number(
            "De-rated MW", "The Awarded Capacity.", "mw", "awarded mw", "awarded capacity", "awarded capacity mw");
    private static final Column AUCTION = Column.text("Awarded in", "The auction that awarded it.", "auction");

    /** The list's export has this in place of the first year and the number of years. */
    private static final Column PERIOD = Column.text("Capacity Years", "");

    private final EarlierAwards awards;
    private final Nodes nodes;
    private final MarketUnits marketUnits;
    private final RecordAward recordAward;

    AwardImport(EarlierAwards awards, Nodes nodes, MarketUnits marketUnits, RecordAward recordAward) {
        this.marketUnits = marketUnits;
        this.awards = awards;
        this.nodes = nodes;
        this.recordAward = recordAward;
    }

    Importer open(Actor actor) {
        actor.require(Action.RECORD_AWARDS);
        return new Opened(actor);
    }

    private final class Opened implements Importer {
        private final Actor actor;
        private final Map<String, Node> byCode = NodeColumn.byCode(nodes);
        private final Column node = NodeColumn.of(byCode);
        private final List<EarlierAward> notRemoved = awards.notRemoved();
        private final Map<String, List<String>> knownUnits = Identifier.index(
                Stream.concat(marketUnits.codes().stream(), notRemoved.stream().map(EarlierAward::unitCode))
                        .toList());

        Opened(Actor actor) {
            this.actor = actor;
        }

        @Override
        public Page page() {
            return new Page(
                    "Upload earlier awards",
                    "",
                    "One row for each award. One that is already listed is left alone, and none is removed. A published pack has the changes only once it is reissued.",
                    Links.earlierAwardUpload(),
                    Links.earlierAwards(),
                    "Earlier awards");
        }

        @Override
        public List<Column> columns() {
            return List.of(UNIT, node, FIRST_YEAR, YEARS, MW, AUCTION, ENTRY);
        }

        @Override
        public List<Cells> current() {
            return notRemoved.stream()
                    .map(award -> cells(award).with(UNIT, award.unitCode()).with(ENTRY, "" + award.id()))
                    .toList();
        }

        @Override
        public Plan plan(FileReading reading) {
            Map<String, EarlierAward> byEntry =
                    notRemoved.stream().collect(Collectors.toMap(award -> "" + award.id(), award -> award));
            Map<String, EarlierAward> listed = notRemoved.stream()
                    .collect(Collectors.toMap(AwardImport::key, award -> award, (first, alike) -> first));
            Map<String, Integer> seen = new HashMap<>();
            Map<List<Object>, Integer> overlapping = new HashMap<>();
            List<PlanStep> steps = new ArrayList<>();
            Map<Row, EarlierAward> wanted = new LinkedHashMap<>();
            // Rows that correct an entry are planned first, so that later rows do not see the replaced entry as still
            // listed.
            reading.table(Stream.concat(columns().stream(), Stream.of(PERIOD)).toList()).stream()
                    .map(AwardImport::asExported)
                    .sorted(Comparator.comparing(row -> row.isEmpty(ENTRY)))
                    .forEach(row -> read(row, reading).ifPresent(award -> wanted.put(row, award)));
            wanted.forEach((row, award) -> {
                String entry = row.text(ENTRY);
                Stream.of(key(award), entry)
                        .filter(name -> !name.isEmpty())
                        .flatMap(name -> Stream.ofNullable(seen.putIfAbsent(name, row.number())))
                        .findFirst()
                        .ifPresent(
                                earlier -> row.reject("This award, or its entry's number, is also in row " + earlier));
                Integer alike =
                        overlapping.putIfAbsent(List.of(award.unitCode(), award.period(), award.mw()), row.number());
                step(row, award, listed.get(key(award)), byEntry.get(entry))
                        .map(step -> alike == null || step.work() == null
                                ? step
                                : step.warning(List.of("Row " + alike
                                        + " gives this unit the same MW for the same years. Both will count.")))
                        .ifPresent(steps::add);
                Optional.ofNullable(byEntry.get(entry))
                        .map(AwardImport::key)
                        .filter(old -> !old.equals(key(award)))
                        .ifPresent(listed::remove);
            });
            return Plan.of(steps);
        }

        @Override
        public void lock() {
            nodes.lockList();
        }

        private Cells cells(EarlierAward award) {
            return new Cells()
                    .with(node, award.node().label())
                    .with(FIRST_YEAR, award.firstYear())
                    .with(YEARS, award.years())
                    .with(MW, award.mw())
                    .with(AUCTION, award.awardedIn());
        }

        private Optional<PlanStep> step(
                Row row, EarlierAward award, @Nullable EarlierAward same, @Nullable EarlierAward corrected) {
            if (same != null
                    && same.node().id() == award.node().id()
                    && (corrected == null || corrected.id() == same.id())) {
                return Optional.of(new PlanStep(row.number(), Effect.none("award"), award.unitCode())
                        .comparing(cells(same), cells(same)));
            }
            if (same != null && (corrected == null || corrected.id() != same.id())) {
                row.reject("This award is already listed, as entry " + same.id() + " at "
                        + same.node().label());
                return Optional.empty();
            }
            if (corrected == null && !row.isEmpty(ENTRY)) {
                row.reject(
                        ENTRY,
                        "There is no such entry now. Download the template again, or empty the cell to add an award");
                return Optional.empty();
            }
            RecordAward.Details details = new RecordAward.Details(
                    award.unitCode(),
                    award.node().id(),
                    award.firstYear(),
                    award.years(),
                    award.mw(),
                    award.awardedIn());
            long replaced = corrected == null ? 0 : corrected.id();
            return Optional.of(new PlanStep(
                            row.number(),
                            corrected == null ? Effect.add("award") : Effect.change("award"),
                            award.unitCode())
                    .comparing(corrected == null ? null : cells(corrected), cells(award))
                    .warning(
                            corrected == null
                                    ? notRemoved.stream()
                                            .filter(other -> other.unitCode().equals(award.unitCode()))
                                            .map(other -> "This award is in addition to entry " + other.id() + ": "
                                                    + other.describe() + ".")
                                            .toList()
                                    : corrected.unitCode().equals(award.unitCode())
                                            ? List.of()
                                            : List.of("This takes the award from " + corrected.unitCode() + "."))
                    .doing(() -> {
                        if (replaced != 0) {
                            recordAward.remove(actor, replaced, "Corrected by an upload");
                        }
                        recordAward.add(actor, details);
                    }));
        }

        private Optional<EarlierAward> read(Row row, FileReading reading) {
            int faults = reading.fileFaults().count();
            Stream.of(UNIT, node, FIRST_YEAR, YEARS, MW, AUCTION).forEach(row::require);
            String unit = row.knownOrNew(UNIT, row.identifier(UNIT), knownUnits).toUpperCase(Locale.ROOT);
            Optional<Node> at = row.choice(node).map(byCode::get);
            Optional<CapacityYear> first = CapacityYear.parse(row.text(FIRST_YEAR));
            if (first.isEmpty() && !row.isEmpty(FIRST_YEAR)) {
                row.reject(FIRST_YEAR, "It must be two years in a row, like 2029/30");
            }
            Integer years = row.years(YEARS);
            Megawatts mw = row.megawatts(MW);
            String auction = row.text(AUCTION);
            if (reading.fileFaults().count() > faults) {
                return Optional.empty();
            }
            EarlierAward award = new EarlierAward(
                    unit, at.orElseThrow(), first.orElseThrow(), requireNonNull(years), requireNonNull(mw), auction);
            recordAward
                    .faults(award)
                    .forEach(fault -> row.reject(fault.path().equals("mw") ? MW : node, fault.message()));
            return Optional.of(award);
        }
    }

    private static Row asExported(Row row) {
        if (row.isEmpty(PERIOD) || (row.has(FIRST_YEAR) && row.has(YEARS))) {
            return row;
        }
        List<CapacityYear> ends = Pattern.compile(" to ")
                .splitAsStream(row.text(PERIOD))
                .map(CapacityYear::parse)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
        if (ends.size() != (row.text(PERIOD).contains(" to ") ? 2 : 1) || row.has(YEARS)) {
            return row.has(FIRST_YEAR) ? row.with(YEARS, row.text(PERIOD)) : row.with(FIRST_YEAR, row.text(PERIOD));
        }
        return row.with(FIRST_YEAR, ends.get(0).toString())
                .with(
                        YEARS,
                        ""
                                + (ends.get(ends.size() - 1).startYear()
                                        - ends.get(0).startYear()
                                        + 1));
    }

    private static String key(EarlierAward award) {
        return award.describe().toLowerCase(Locale.ROOT);
    }
}
