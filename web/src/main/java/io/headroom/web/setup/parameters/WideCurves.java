package io.headroom.web.setup.parameters;

import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.spreadsheet.Value;
import io.headroom.web.platform.upload.FileFaults;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Identifier;
import io.headroom.web.platform.upload.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Converts the de-rating tables that the packs print into one row for each factor. Such a table has a row for each band
 * of sizes, and a column for each Technology Class or Maximum On Time.
 */
final class WideCurves {
    private static final String TIME_UNIT = "h|hrs?|hours?|mins?|minutes?";
    private static final Pattern ON_TIME = Pattern.compile("(?i)(?:≥|>=?|over |above )? ?(\\d+(?:[.,]\\d+)?)[ -]?("
            + TIME_UNIT + ")?" + "(?: ?\\+| (?:or|and|&) (?:more|greater|above|over|longer|higher))?(?:[ -]?(?:"
            + TIME_UNIT + "))? ?[*†‡¹²³]*");
    private static final Pattern LIKE_ON_TIME = Pattern.compile("(?i)[<≤>≥= ]*(?:up to |under )?[.,]?\\d.*");
    /** A line that says only what the columns of hours are. */
    private static final Pattern CAPTION = Pattern.compile(
            "(?i)(?:\\b(?:" + TIME_UNIT
                    + "|of|in|storage(?= duration| time)|(?<=of )storage|duration|max|maximum|on|down|time)\\b|[ ()\\[\\],.:-])++");

    private static final Pattern IN_MINUTES = Pattern.compile("(?i)(?:\\bin |[(\\[]|^)(?:mins?|minutes)\\b");
    private static final Pattern FIGURE = Pattern.compile("[-+#]?[.,]?\\d|#");
    private static final String TITLED = "Factors:";

    private final FileReading reading;
    private final PrintedTable table;
    private final boolean inMinutes;
    private final Row.Table shared;

    private WideCurves(FileReading reading, PrintedTable table) {
        this.reading = reading;
        this.table = table;
        List<String> titles =
                table.above().stream().flatMap(line -> line.filled().stream()).toList();
        this.inMinutes = Stream.concat(
                        titles.stream(), table.header().filled().stream().limit(1))
                .anyMatch(IN_MINUTES.asPredicate());
        this.shared = new Row.Table(
                reading,
                table.grid().name(),
                titles.stream().filter(IN_MINUTES.asPredicate().negate()).toList());
    }

    static List<Row> rows(FileReading reading, List<PrintedTable> tables) {
        reading.learnNumbers(
                tables.get(0).grid(),
                tables.stream()
                        .flatMap(table -> table.lines().stream())
                        .flatMap(line -> line.line().values().stream().skip(line.at() + 1L)));
        return tables.stream()
                .flatMap(table -> new WideCurves(reading, table).rows().stream())
                .toList();
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Map<Integer, Map<String, Row.Source>> columns = new HashMap<>();
        for (PrintedTable.BandLine line : table.lines()) {
            FileFaults.Place ofBand = table.place(
                    line.line(), line.at(), table.header().at(line.at()).text());
            if (line.band().edgeOnWrongSide()) {
                reading.fileFaults().add(ofBand, "A band holds its upper size and not its lower, like 10 < IC ≤ 20");
            }
            for (int column = 0;
                    column
                            < Math.max(
                                    table.header().values().size(),
                                    line.line().values().size());
                    column++) {
                Value heading = table.header().at(column);
                Value factor = line.line().at(column);
                if (column != line.at() && heading.isEmpty() && !factor.isEmpty()) {
                    reading.fileFaults().add(table.place(line.line(), column, ""), "This cell has no heading");
                }
                Map<String, Row.Source> cells = new HashMap<>(
                        column == line.at() || heading.isEmpty()
                                ? Map.of()
                                : columns.computeIfAbsent(column, this::meaning));
                if (!cells.isEmpty()) {
                    cells.put(
                            CurveFile.OVER.key(),
                            new Row.Source(Value.of(line.band().over()), ofBand, table.bandHeading()));
                    cells.put(
                            CurveFile.UP_TO.key(),
                            new Row.Source(Value.of(line.band().upTo()), ofBand, table.bandHeading()));
                    cells.put(
                            CurveFile.FACTOR.key(),
                            new Row.Source(factor, table.place(line.line(), column, heading.text())));
                    rows.add(new Row(
                            shared, line.line().number(), wanted -> Optional.ofNullable(cells.get(wanted.key()))));
                }
            }
        }
        return rows;
    }

    /** Returns the class and the hours that a column's heading stands for, or nothing if the column is not read. */
    private Map<String, Row.Source> meaning(int column) {
        Value heading = table.header().at(column);
        FileFaults.Place place = table.place(table.header(), column, heading.text());
        if (table.lines().stream()
                .map(line -> line.line().at(column))
                .noneMatch(cell ->
                        cell.flaw() != null || FIGURE.matcher(cell.text()).lookingAt())) {
            reading.warn("The column " + heading.text() + " has no factors, and is not read.");
            return Map.of();
        }
        if (table.grid().hiddenColumns().contains(column)) {
            reading.warn("The column " + heading.text() + " is hidden, and is read like the rest.");
        }
        Matcher time = ON_TIME.matcher(heading.text());
        if (time.matches()) {
            boolean minutes = heading.text().matches("(?i).*min.*") || (inMinutes && time.group(2) == null);
            return Map.of(
                    CurveFile.CLASS.key(),
                    title(),
                    CurveFile.HOURS.key(),
                    new Row.Source(
                            new Value(time.group(1) + (minutes ? " min" : ""), heading.exact(), heading.flaw()),
                            place,
                            ""));
        }
        boolean amongTimes = table.header().filled().stream().anyMatch(ON_TIME.asMatchPredicate());
        if (amongTimes
                || (LIKE_ON_TIME.matcher(heading.text()).matches()
                        && !heading.text().matches("(?i).*[a-z]{6}.*"))) {
            reading.fileFaults()
                    .add(place, "Give the Maximum On Time in hours, like 0.5, or \"6 or greater\" in the last column");
            return Map.of();
        }
        return Map.of(
                CurveFile.CLASS.key(),
                new Row.Source(new Value(Identifier.withoutMark(heading.text()), false, heading.flaw()), place));
    }

    /** Finds the Technology Class of a table whose columns are hours: in a line above the header, or else in the sheet's name. */
    private Row.Source title() {
        List<Grid.Line> single = table.above().stream()
                .filter(line -> line.filled().size() == 1
                        && !CAPTION.matcher(line.filled().get(0)).matches())
                .toList();
        Optional<Grid.Line> line = single.stream()
                .filter(found -> found.filled().get(0).startsWith(TITLED))
                .findFirst()
                .or(() -> single.stream()
                        .filter(found -> found.filled().get(0).matches("(?i).{0,30}storage"))
                        .reduce((earlier, later) -> later))
                .or(() -> single.stream().reduce((earlier, later) -> later));
        String text = line.map(found -> found.filled()
                        .get(0)
                        .replaceFirst("^(" + TITLED + "|Table \\d+ ?[:.–-])", "")
                        .replaceFirst("(?i),? \\(?continued\\)?$", ""))
                .orElse(table.grid().name());
        return new Row.Source(
                text.isEmpty()
                        ? new Value(
                                "",
                                false,
                                "has hours for its columns, so it needs its Technology Class in a line above its header")
                        : Value.of(Identifier.withoutMark(text)),
                new FileFaults.Place(
                        table.grid().name(), line.orElse(table.header()).number(), "", "Title of the table"));
    }
}
