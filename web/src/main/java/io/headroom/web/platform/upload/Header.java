package io.headroom.web.platform.upload;

import io.headroom.web.platform.spreadsheet.Grid;
import io.headroom.web.platform.upload.FileFaults.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a {@link Grid} that hold its column headings: one row, or a group row and the row under it, and perhaps a
 * row of units. Any rows above them are its title.
 *
 * @param first the place of its first row among the grid's lines
 * @param end the place of the first row after it
 */
record Header(Grid grid, int first, int end, List<Heading> headings) {
    private static final int WITHIN = 30;

    /**
     * One column's heading.
     *
     * @param index counted from zero
     * @param text the heading that the column is matched by
     * @param written all that the header has for the column, with any unit above or below the heading
     * @param known the columns that have this name
     */
    record Heading(int index, String text, String written, List<Column> known) {
        String label() {
            return Grid.letter(index) + " (" + text + ")";
        }
    }

    /** Finds the row with the most known headings. If no row has two, takes the first that is nearly as wide as the widest. */
    static Header of(Grid grid, ColumnNames names) {
        List<Header> rows = IntStream.range(0, Math.min(WITHIN, grid.lines().size()))
                .mapToObj(index -> at(grid, index, names))
                .toList();
        int widest =
                rows.stream().mapToInt(row -> row.line().filled().size()).max().orElseThrow();
        return rows.stream()
                .filter(row -> row.recognised() >= 2)
                .reduce((earlier, later) ->
                        later.recognised() > earlier.recognised() || later.equalsAlone(earlier) ? later : earlier)
                .orElseGet(() -> rows.stream()
                        .filter(row -> row.line().filled().size() * 3 >= widest * 2)
                        .findFirst()
                        .orElseThrow())
                .withUnits();
    }

    private static Header at(Grid grid, int index, ColumnNames names) {
        Grid.Line line = grid.lines().get(index);
        Header alone = new Header(
                grid,
                index,
                index + 1,
                IntStream.range(0, line.values().size())
                        .filter(column -> !line.at(column).text().isEmpty())
                        .mapToObj(column -> heading(
                                column,
                                line.at(column).text(),
                                List.of(line.at(column).text()),
                                names))
                        .toList());
        if (index + 1 == grid.lines().size()
                || grid.lines().get(index + 1).filled().stream().anyMatch(text -> text.matches("[\\d.,]+"))) {
            return alone;
        }
        Header joined =
                new Header(grid, index, index + 2, joined(line, grid.lines().get(index + 1), names));
        return joined.recognised() > alone.recognised() ? joined : alone;
    }

    /** A group's heading, such as "Existing", stands over its first column only, whether or not its cells are merged. */
    private static List<Heading> joined(Grid.Line upper, Grid.Line lower, ColumnNames names) {
        List<Heading> headings = new ArrayList<>();
        String group = "";
        for (int column = 0;
                column < Math.max(upper.values().size(), lower.values().size());
                column++) {
            String above = upper.at(column).text();
            String below = lower.at(column).text();
            group = below.isEmpty() ? "" : above.isEmpty() ? group : above;
            String both = ((group.isEmpty() ? above : group) + " " + below).strip();
            if (!both.isEmpty()) {
                Heading heading =
                        heading(column, both, List.of(both, (below + " " + group).strip(), below, above), names);
                headings.add(
                        above.isEmpty() && heading.text().equals(below) && !UnitWords.isUnit(group)
                                ? new Heading(column, below, below, heading.known())
                                : heading);
            }
        }
        return headings;
    }

    private static Heading heading(int column, String written, List<String> readings, ColumnNames names) {
        String text = readings.stream()
                .filter(reading -> !names.columnsCalled(reading).isEmpty())
                .findFirst()
                .orElse(written);
        return new Heading(column, text, written, names.columnsCalled(text));
    }

    /** Whether this row finds by itself all that the earlier one found only by joining it. The earlier is then a title. */
    private boolean equalsAlone(Header earlier) {
        return earlier.end == first + 1 && earlier.recognised() == recognised();
    }

    /** Adds to each heading the unit that stands above it, or in a row of units below. */
    private Header withUnits() {
        Optional<Grid.Line> below = grid.lines().stream()
                .skip(end)
                .limit(1)
                .filter(line -> line.filled().stream().anyMatch(UnitWords::isUnit)
                        && line.filled().stream().allMatch(UnitWords::isUnitOrHint))
                .findFirst();
        List<Grid.Line> around = Stream.concat(grid.lines().stream().limit(first), below.stream())
                .toList();
        return new Header(
                grid,
                first,
                end + (below.isPresent() ? 1 : 0),
                headings.stream()
                        .map(heading -> new Heading(
                                heading.index(),
                                heading.text(),
                                Stream.concat(
                                                Stream.of(heading.written()),
                                                around.stream()
                                                        .map(line -> line.at(heading.index())
                                                                .text())
                                                        .filter(UnitWords::isUnit))
                                        .collect(Collectors.joining(" ")),
                                heading.known()))
                        .toList());
    }

    int recognised() {
        return (int) columns().count();
    }

    Stream<Column> columns() {
        return headings.stream()
                .flatMap(heading -> heading.known().stream())
                .collect(Collectors.toMap(Column::key, column -> column, (one, same) -> one))
                .values()
                .stream();
    }

    Grid.Line line() {
        return grid.lines().get(first);
    }

    List<Grid.Line> lines() {
        return grid.lines().subList(first, end);
    }

    List<Grid.Line> body() {
        return grid.lines().subList(end, grid.lines().size());
    }

    /** Returns the texts above the header, except a unit that stands over a column of figures and so is that column's own. */
    List<String> titles() {
        Set<Integer> figures = headings.stream()
                .filter(heading -> heading.known().stream().anyMatch(Column::numeric))
                .map(Heading::index)
                .collect(Collectors.toSet());
        return grid.lines().stream()
                .limit(first)
                .flatMap(line -> IntStream.range(0, line.values().size())
                        .filter(column -> !line.at(column).isEmpty())
                        .filter(column -> !(figures.contains(column)
                                && UnitWords.isUnit(line.at(column).text())
                                && line.filled().size() > 1))
                        .mapToObj(column -> line.at(column).text()))
                .toList();
    }

    Place place(int row, Heading heading) {
        return new Place(grid.name(), row, Grid.letter(heading.index()), heading.text());
    }
}
