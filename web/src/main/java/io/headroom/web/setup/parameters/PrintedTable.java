package io.headroom.web.setup.parameters;

import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.spreadsheet.Tab;
import io.headroom.web.platform.upload.Asides;
import io.headroom.web.platform.upload.FileFaults;
import io.headroom.web.platform.upload.FileReading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * A table as the packs print it, with a band at the start of each row. A sheet can have several, one under another.
 *
 * @param above the lines between the table before and this one's header
 */
record PrintedTable(Grid grid, List<Grid.Line> above, Grid.Line header, List<BandLine> lines) {
    private static final Pattern RUN_HOURS =
            Pattern.compile("(?i)arhl|run.?hours|^(?!.*(mw|kw|\\bic\\b|capacity|size)).*(hours|limit)");
    private static final String NOT_A_BAND = "This is not a band of sizes, like 10 < IC ≤ 20";
    private static final Predicate<String> FACTOR =
            Pattern.compile("0[.,]\\d+|[\\d.,]+ ?%").asMatchPredicate();
    private static final Predicate<String> FIGURE =
            Pattern.compile("[\\d.,]+ ?%?").asMatchPredicate();

    /** {@code at} is the band's column. */
    record BandLine(Grid.Line line, int at, BandLabel band) {
        static Optional<BandLine> of(Grid.Line line) {
            int at = bandColumn(line);
            return BandLabel.parse(line.at(at).text())
                    .filter(any -> line.filled().size() > 1)
                    .map(band -> new BandLine(line, at, band));
        }
    }

    /** Finds the tables of every visible sheet. A sheet with no band near its top is not read. */
    static List<PrintedTable> in(FileReading reading) {
        reading.hiddenTabs().stream()
                .filter(PrintedTable::hasBands)
                .forEach(tab -> reading.warn("The sheet " + tab.name() + " is hidden, and is not read."));
        return reading.visibleTabs().stream()
                .filter(PrintedTable::hasBands)
                .flatMap(tab -> in(reading, tab.whole()).stream())
                .toList();
    }

    boolean isOfRunHours() {
        return RUN_HOURS.matcher(bandHeading()).find();
    }

    /** Returns the heading over the bands, with the line above it if the header has two. */
    String bandHeading() {
        int at = lines.get(0).at();
        return (above.stream()
                                .skip(Math.max(0, above.size() - 1))
                                .filter(line -> line.filled().size() > 1)
                                .map(line -> line.at(at).text() + " ")
                                .collect(Collectors.joining())
                        + header.at(at).text())
                .strip();
    }

    FileFaults.Place place(Grid.Line line, int column, String heading) {
        return new FileFaults.Place(
                grid.name(), line.number(), Grid.letter(column), heading.isEmpty() ? "no heading" : heading);
    }

    private static boolean hasBands(Tab tab) {
        return tab.top().lines().stream().anyMatch(line -> BandLine.of(line).isPresent());
    }

    private static List<PrintedTable> in(FileReading reading, Grid grid) {
        List<PrintedTable> tables = new ArrayList<>();
        List<Grid.Line> between = new ArrayList<>();
        for (Grid.Line line : grid.lines()) {
            Optional<BandLine> band = BandLine.of(line);
            if (Asides.isPageNumber(line) || Asides.isFootnote(line)) {
                reading.warn("Passed over as a " + (Asides.isPageNumber(line) ? "page number: " : "note: ")
                        + rowOf(grid, line) + ".");
            } else if (band.isEmpty()) {
                between.add(line);
            } else {
                if (!between.isEmpty()) {
                    start(reading, grid, tables, List.copyOf(between));
                    between.clear();
                }
                if (!tables.isEmpty()) {
                    tables.get(tables.size() - 1).lines().add(band.get());
                }
            }
        }
        if (!tables.isEmpty()) {
            grid.warnings().forEach(reading::warn);
            tables.get(tables.size() - 1).end(reading, between);
        }
        return tables;
    }

    /** Starts a table under these lines, unless they only interrupt the one before. */
    private static void start(FileReading reading, Grid grid, List<PrintedTable> tables, List<Grid.Line> lines) {
        Grid.Line last = lines.get(lines.size() - 1);
        List<Grid.Line> above = lines.subList(0, lines.size() - 1);
        PrintedTable before = tables.isEmpty() ? null : tables.get(tables.size() - 1);
        above.forEach(line -> warnOfFactors(reading, grid, line));
        if (before != null && last.filled().size() == 1) {
            reading.warn("Passed over as a note: " + rowOf(grid, last) + ".");
        } else if (before != null && last.filled().stream().skip(1).allMatch(FACTOR)) {
            reading.fileFaults().add(before.place(last, bandColumn(last), ""), NOT_A_BAND);
        } else if (before != null
                && last.filled().equals(before.header().filled())
                && above.stream()
                        .allMatch(line -> before.above().stream()
                                .anyMatch(earlier -> earlier.filled().equals(line.filled())))) {
            reading.note("Passed over as a repeat of the header: " + rowOf(grid, last) + ".");
        } else {
            tables.add(new PrintedTable(grid, above, last, new ArrayList<>()));
        }
    }

    private void end(FileReading reading, List<Grid.Line> below) {
        below.forEach(line -> warnOfFactors(reading, grid, line));
        below.stream()
                .limit(1)
                .filter(line -> line.values().size() == header.values().size()
                        && line.filled().size() > 1
                        && line.filled().stream().skip(1).allMatch(FIGURE)
                        && !Asides.isTotal(line))
                .forEach(line -> reading.fileFaults().add(place(line, 0, ""), NOT_A_BAND));
    }

    private static void warnOfFactors(FileReading reading, Grid grid, Grid.Line line) {
        if (line.filled().stream().anyMatch(FACTOR)) {
            reading.warn(StringUtils.capitalize(rowOf(grid, line))
                    + " has factors but no band, and is not read. For all sizes, start it with Any.");
        }
    }

    private static String rowOf(Grid grid, Grid.Line line) {
        return "row " + line.number() + (grid.name().isEmpty() ? "" : " of the sheet " + grid.name());
    }

    /** The band is in the first filled column, unless the line starts with numbers and a band follows them. */
    private static int bandColumn(Grid.Line line) {
        int[] filled = IntStream.range(0, line.values().size())
                .filter(column -> !line.at(column).isEmpty())
                .toArray();
        return IntStream.of(filled)
                .dropWhile(column -> FIGURE.test(line.at(column).text()))
                .limit(1)
                .filter(column -> BandLabel.parse(line.at(column).text()).isPresent())
                .findFirst()
                .orElse(filled[0]);
    }
}
