package io.headroom.web.clearing.award;

import static java.util.Objects.requireNonNull;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.upload.Cells;
import io.headroom.web.platform.upload.Column;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Importer;
import io.headroom.web.platform.upload.Plan;
import io.headroom.web.platform.upload.Row;
import io.headroom.web.registration.node.NodeColumn;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    private final EarlierAwards awards;
    private final Nodes nodes;
    private final RecordAward recordAward;

    AwardImport(EarlierAwards awards, Nodes nodes, RecordAward recordAward) {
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
                    .map(award -> new Cells()
                            .with(UNIT, award.unitCode())
                            .with(node, award.node().label())
                            .with(FIRST_YEAR, award.firstYear())
                            .with(YEARS, award.years())
                            .with(MW, award.mw())
                            .with(AUCTION, award.awardedIn())
                            .with(ENTRY, "" + award.id()))
                    .toList();
        }

        @Override
        public Plan plan(FileReading reading) {
            Map<String, EarlierAward> byEntry =
                    notRemoved.stream().collect(Collectors.toMap(award -> "" + award.id(), award -> award));
            Map<String, EarlierAward> listed = notRemoved.stream()
                    .collect(Collectors.toMap(AwardImport::key, award -> award, (first, alike) -> first));
            Map<String, Integer> seen = new HashMap<>();
            List<Plan.Step> steps = new ArrayList<>();
            Map<Row, EarlierAward> wanted = new LinkedHashMap<>();
            // Rows that correct an entry are planned first, so that later rows do not see the replaced entry as still
            // listed.
            reading.table(columns()).stream()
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
                step(row, award, listed.get(key(award)), byEntry.get(entry)).ifPresent(steps::add);
                Optional.ofNullable(byEntry.get(entry))
                        .map(AwardImport::key)
                        .filter(old -> !old.equals(key(award)))
                        .ifPresent(listed::remove);
            });
            return new Plan("De-rated MW", steps);
        }

        @Override
        public void lock() {
            nodes.lockList();
        }

        private Optional<Plan.Step> step(
                Row row, EarlierAward award, @Nullable EarlierAward same, @Nullable EarlierAward corrected) {
            if (same != null
                    && same.node().id() == award.node().id()
                    && (corrected == null || corrected.id() == same.id())) {
                return Optional.of(
                        Plan.Step.unchanged(row, award.unitCode(), award.mw().toString()));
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
            return Optional.of(new Plan.Step(
                    row.number(),
                    corrected == null ? Plan.ADD : Plan.CHANGE,
                    award.unitCode(),
                    award.describe() + ", at " + award.node().label()
                            + (corrected == null
                                    ? notRemoved.stream()
                                            .filter(other -> other.unitCode().equals(award.unitCode()))
                                            .map(other ->
                                                    ". It is BESIDE entry " + other.id() + ", " + other.describe())
                                            .collect(Collectors.joining())
                                    : ". It replaces " + corrected.describe()),
                    award.mw().toString(),
                    () -> {
                        if (replaced != 0) {
                            recordAward.remove(actor, replaced, "Corrected by an upload");
                        }
                        recordAward.add(actor, details);
                    }));
        }

        private Optional<EarlierAward> read(Row row, FileReading reading) {
            int faults = reading.fileFaults().count();
            Stream.of(UNIT, node, FIRST_YEAR, YEARS, MW, AUCTION).forEach(row::require);
            String unit = row.text(UNIT).toUpperCase(Locale.ROOT);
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

    private static String key(EarlierAward award) {
        return award.describe().toLowerCase(Locale.ROOT);
    }
}
