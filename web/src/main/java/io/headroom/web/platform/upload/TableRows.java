package io.headroom.web.platform.upload;

import io.headroom.web.platform.spreadsheet.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a {@link Row} of each record under a header, and says which other rows it passed over. */
final class TableRows {
    private final FileReading reading;
    private final Header header;
    private final Map<String, Header.Heading> matched;
    private final Map<String, SortedSet<Integer>> passedOver = new LinkedHashMap<>();
    private final List<String> titles;
    private final Set<List<String>> repeatable;

    TableRows(FileReading reading, Header header, Map<String, Header.Heading> matched) {
        this.reading = reading;
        this.header = header;
        this.matched = matched;
        this.titles = new ArrayList<>(header.titles());
        this.repeatable = header.grid().lines().stream()
                .limit(header.end())
                .map(Grid.Line::filled)
                .collect(Collectors.toSet());
    }

    List<Row> read(List<Column> columns) {
        Grid grid = header.grid();
        List<Grid.Line> records = records();
        reading.learnNumbers(
                grid,
                columns.stream()
                        .filter(Column::numeric)
                        .flatMap(column -> Stream.ofNullable(matched.get(column.key())))
                        .flatMap(heading -> records.stream().map(line -> line.at(heading.index()))));
        report();
        if (!grid.name().isEmpty()) {
            titles.add(grid.name());
        }
        reading.titled(titles);
        List<Header.Heading> unread = header.headings().stream()
                .filter(heading -> !matched.containsValue(heading))
                .toList();
        Map<List<String>, Row.Table> byUnits = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (Grid.Line line : records) {
            // A column that is not read can still give the unit or the currency of a row's figures.
            Row.Table table = byUnits.computeIfAbsent(
                    unread.stream()
                            .map(heading -> line.at(heading.index()).text())
                            .filter(UnitWords::isUnit)
                            .toList(),
                    units -> new Row.Table(
                            reading,
                            grid.name(),
                            Stream.concat(titles.stream(), units.stream()).toList()));
            if (Asides.startsLikeTotal(line)) {
                reading.warn("Row " + line.number() + " starts with \""
                        + line.filled().get(0) + "\", but is read like the rest. Delete it if it holds totals.");
            }
            Row row = new Row(
                    table,
                    line.number(),
                    column -> Optional.ofNullable(matched.get(column.key()))
                            .map(heading -> new Row.Source(
                                    line.at(heading.index()),
                                    header.place(line.number(), heading),
                                    heading.written())));
            if (overflows(line)) {
                row.reject(
                        "The row has more cells than the header. A value with the separator in it needs quotation marks");
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    private List<Grid.Line> records() {
        List<Grid.Line> body = header.body();
        int end = body.size();
        while (end > 0 && body.get(end - 1).filled().size() == 1) {
            end--;
        }
        List<Grid.Line> records = new ArrayList<>();
        boolean pastTheTable = false;
        for (int i = 0; i < body.size(); i++) {
            Grid.Line line = body.get(i);
            pastTheTable |=
                    i > 0 && i >= end && line.number() > body.get(i - 1).number() + 1 && matched.size() > 1 && end > 0;
            Optional<String> aside = aside(line, pastTheTable);
            aside.ifPresentOrElse(
                    what -> passedOver
                            .computeIfAbsent(what, any -> new TreeSet<>())
                            .add(line.number()),
                    () -> records.add(line));
        }
        return records;
    }

    /** Says what a row is, if it is not a record. */
    private Optional<String> aside(Grid.Line line, boolean pastTheTable) {
        if (repeatable.contains(line.filled())) {
            return Optional.of("a repeat of the header or the title");
        }
        if (Asides.isPageNumber(line)) {
            return Optional.of("a page number");
        }
        if (Asides.isTotal(line)) {
            return Optional.of("a row of totals");
        }
        if (Asides.isFootnote(line) || (matched.size() > 1 && Asides.isRemark(line)) || pastTheTable) {
            titles.add(String.join(", ", line.filled()));
            return Optional.of("a note");
        }
        boolean unread = !matched.isEmpty()
                && !overflows(line)
                && matched.values().stream().allMatch(heading -> Row.saysNothing(line.at(heading.index())));
        if (unread) {
            titles.addAll(line.filled());
        }
        return unread ? Optional.of("empty in every column that is read") : Optional.empty();
    }

    private void report() {
        String sheet = header.grid().name().isEmpty()
                ? ""
                : " of the sheet " + header.grid().name();
        header.grid().warnings().forEach(reading::warn);
        header.headings().stream()
                .filter(heading -> matched.containsValue(heading)
                        && header.grid().hiddenColumns().contains(heading.index()))
                .forEach(heading ->
                        reading.warn("Column " + heading.label() + sheet + " is hidden, and is read like the rest."));
        if (header.lines().size() > 1) {
            reading.note("The header is read from "
                    + Grid.rows(header.lines().stream()
                            .map(Grid.Line::number)
                            .collect(Collectors.toCollection(TreeSet::new)))
                    + sheet + ".");
        }
        passedOver.forEach(
                (what, rows) -> reading.warn("Passed over as " + what + ": " + Grid.rows(rows) + sheet + "."));
    }

    private boolean overflows(Grid.Line line) {
        return header.grid().name().isEmpty()
                && (header.lines().stream()
                                .allMatch(head ->
                                        line.values().size() > head.values().size())
                        || (header.grid().commaSeparated()
                                && header.lines().stream().allMatch(head -> line.width() > head.width())
                                && hasSplitNumber(line)));
    }

    private static boolean hasSplitNumber(Grid.Line line) {
        return IntStream.range(1, line.values().size())
                .anyMatch(i -> line.at(i - 1).text().matches("[€£-]?\\d+")
                        && line.at(i).text().matches("\\d.*"));
    }
}
