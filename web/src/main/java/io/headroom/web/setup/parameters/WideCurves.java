package io.headroom.web.setup.parameters;

import static java.util.Objects.requireNonNull;

import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.spreadsheet.Value;
import io.headroom.web.platform.upload.FileFaults;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.platform.upload.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Converts de-rating tables laid out as the packs print them into one row for each factor. A printed table has a row
 * for each band of sizes, and a column for each Technology Class or Maximum On Time.
 */
final class WideCurves {
    private static final Pattern HOURS =
            Pattern.compile("(?i)(?:≥|>=)? ?(\\d+(?:[.,]\\d+)?) ?(?:h|hrs?|hours?)?(?: ?\\+| or (?:more|greater))?");
    private static final String TITLED = "Factors:";

    private static final Pattern FIGURE = Pattern.compile("[-+#]?[.,]?\\d|#");

    private static final Pattern RUN_HOURS =
            Pattern.compile("(?i)arhl|run.?hours|^(?!.*(mw|\\bic\\b|capacity|size)).*(hours|limit)");

    private record Factor(FileFaults.Place heading, Value value, Row row) {}

    private WideCurves() {}

    /**
     * Returns a row for each factor, or an empty list if no sheet has a table in this layout. A sheet can have several
     * tables, one under another.
     */
    static List<Row> rows(FileReading reading) {
        List<Factor> rows = new ArrayList<>();
        for (Grid grid : reading.grids()) {
            int before = rows.size();
            List<Grid.Line> above = new ArrayList<>();
            Grid.Line header = null;
            Row.Source title = null;
            for (Grid.Line line : grid.lines()) {
                int at = bandColumn(line);
                Optional<BandLabel> band = BandLabel.parse(line.at(at).text())
                        .filter(any -> line.filled().size() > 1);
                if (band.isEmpty()) {
                    above.add(line);
                    continue;
                }
                if (!above.isEmpty()) {
                    Grid.Line last = above.get(above.size() - 1);
                    if (header != null
                            && last.filled().size() > 1
                            && last.filled().stream().skip(1).allMatch(text -> text.matches("0[.,]\\d+|[\\d.,]+ ?%"))) {
                        reading.fileFaults()
                                .add(place(grid, last, at, ""), "This is not a band of sizes, like 10 < IC ≤ 20");
                    } else {
                        header = last;
                        title = title(grid, above);
                    }
                    above.forEach(passed -> passedOver(reading, grid, passed, last));
                    above.clear();
                }
                // The pack's table of run-hour bands looks like a table of curves, so skip it with a note.
                if (header != null && RUN_HOURS.matcher(header.at(at).text()).find()) {
                    String note = "The table headed " + header.at(at).text() + " is of run hours, and is not read.";
                    if (!reading.notes().contains(note)) {
                        reading.notes().add(note);
                    }
                } else if (header != null) {
                    rows.addAll(factors(reading, grid, header, requireNonNull(title), line, at, band.get()));
                }
            }
            if (rows.size() > before) {
                reading.noteHiddenRows(grid);
                above.forEach(passed -> passedOver(reading, grid, passed, null));
                Grid.Line used = requireNonNull(header);
                above.stream()
                        .findFirst()
                        .filter(line -> line.values().size() == used.values().size()
                                && line.filled().stream().skip(1).allMatch(text -> text.matches("[\\d.,]+ ?%?"))
                                && line.filled().size() > 1)
                        .ifPresent(line -> reading.fileFaults()
                                .add(place(grid, line, 0, ""), "This is not a band of sizes, like 10 < IC ≤ 20"));
            }
        }
        reading.learnNumbers(reading.grids().get(0), rows.stream().map(Factor::value));
        Set<FileFaults.Place> numeric = rows.stream()
                .filter(factor -> factor.value().flaw() != null
                        || FIGURE.matcher(factor.value().text()).lookingAt())
                .map(Factor::heading)
                .collect(Collectors.toSet());
        rows.stream()
                .map(Factor::heading)
                .distinct()
                .filter(heading -> !numeric.contains(heading))
                .forEach(heading ->
                        reading.notes().add("The column " + heading.column() + " has no factors, and is not read."));
        return rows.stream()
                .filter(factor -> numeric.contains(factor.heading()))
                .map(Factor::row)
                .toList();
    }

    private static void passedOver(FileReading reading, Grid grid, Grid.Line line, Grid.@Nullable Line header) {
        if (!line.equals(header) && line.filled().stream().anyMatch(text -> text.matches("0[.,]\\d+|[\\d.,]+ ?%"))) {
            reading.notes()
                    .add("Row " + line.number() + (grid.name().isEmpty() ? "" : " of " + grid.name())
                            + " has factors but no band, and is NOT read. For all sizes, start it with Any.");
        }
    }

    /**
     * Finds the column that holds a line's band. This is the first filled column, unless the line starts with numbers
     * and a band follows them.
     */
    private static int bandColumn(Grid.Line line) {
        int[] filled = IntStream.range(0, line.values().size())
                .filter(column -> !line.at(column).isEmpty())
                .toArray();
        return IntStream.of(filled)
                .dropWhile(column -> line.at(column).text().matches("[\\d.,]+ ?%?"))
                .limit(1)
                .filter(column -> BandLabel.parse(line.at(column).text()).isPresent())
                .findFirst()
                .orElse(filled[0]);
    }

    private static List<Factor> factors(
            FileReading reading,
            Grid grid,
            Grid.Line header,
            Row.Source title,
            Grid.Line line,
            int at,
            BandLabel band) {
        FileFaults.Place ofBand = place(grid, line, at, header.at(at).text());
        if (band.edgeOnWrongSide()) {
            reading.fileFaults().add(ofBand, "A band holds its upper size and not its lower, like 10 < IC ≤ 20");
        }
        List<Factor> rows = new ArrayList<>();
        for (int column = 0;
                column < Math.max(header.values().size(), line.values().size());
                column++) {
            Value heading = header.at(column);
            if (column == at) {
                continue;
            }
            if (heading.isEmpty()) {
                if (!line.at(column).isEmpty()) {
                    reading.fileFaults().add(place(grid, line, column, ""), "This cell has no heading");
                }
                continue;
            }
            FileFaults.Place ofHeading = place(grid, header, column, heading.text());
            Matcher hours = HOURS.matcher(heading.text());
            if (heading.text().matches("(?i)[\\d.,]+ ?min(s|utes)?")) {
                reading.fileFaults().add(ofHeading, "Give the Maximum On Time in hours, like 0.5");
            }
            Map<String, Row.Source> cells = new HashMap<>(Map.of(
                    CurveFile.OVER.key(), new Row.Source(Value.of(band.over()), ofBand),
                    CurveFile.UP_TO.key(), new Row.Source(Value.of(band.upTo()), ofBand),
                    CurveFile.FACTOR.key(), new Row.Source(line.at(column), place(grid, line, column, heading.text())),
                    CurveFile.CLASS.key(), hours.matches() ? title : new Row.Source(heading, ofHeading)));
            if (hours.matches()) {
                cells.put(
                        CurveFile.HOURS.key(),
                        new Row.Source(new Value(hours.group(1), heading.exact(), heading.flaw()), ofHeading));
            }
            rows.add(new Factor(
                    ofHeading,
                    line.at(column),
                    new Row(
                            reading,
                            grid.name(),
                            line.number(),
                            wanted -> Optional.ofNullable(cells.get(wanted.key())))));
        }
        return rows;
    }

    /**
     * Finds the Technology Class of a table whose columns are hours. The class comes from a line above the header, or
     * else from the sheet's name.
     */
    private static Row.Source title(Grid grid, List<Grid.Line> above) {
        List<Grid.Line> single = above.subList(0, above.size() - 1).stream()
                .filter(line -> line.filled().size() == 1)
                .toList();
        Optional<Grid.Line> line = single.stream()
                .filter(found -> found.filled().get(0).startsWith(TITLED))
                .findFirst()
                .or(() -> single.stream().reduce((earlier, later) -> later));
        String text = line.map(found -> found.filled()
                        .get(0)
                        .replaceFirst("^(" + TITLED + "|Table \\d+ ?[:.–-])", "")
                        .replaceFirst(", continued$", ""))
                .orElse(grid.name());
        return new Row.Source(
                text.isEmpty()
                        ? new Value(
                                "",
                                false,
                                "has hours for its columns, so it needs its Technology Class in a line above its header")
                        : Value.of(text),
                new FileFaults.Place(
                        grid.name(), line.orElse(above.get(above.size() - 1)).number(), "", "Title of the table"));
    }

    private static FileFaults.Place place(Grid grid, Grid.Line line, int column, String heading) {
        return new FileFaults.Place(
                grid.name(), line.number(), Grid.letter(column), heading.isEmpty() ? "no heading" : heading);
    }
}
