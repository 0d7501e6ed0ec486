package io.headroom.web.platform.upload;

import io.headroom.web.platform.spreadsheet.Grid;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The row of a {@link Grid} that holds the column headings. Any rows above it are treated as a title, and ignored. */
record Header(Grid grid, int index, int recognised) {
    private static final int WITHIN = 30;

    /**
     * Finds the row with the most known headings. If no row has at least two, takes the first row that is nearly as
     * wide as the widest.
     */
    static Header of(Grid grid, Set<String> known) {
        List<Header> rows = IntStream.range(0, Math.min(WITHIN, grid.lines().size()))
                .mapToObj(index -> new Header(grid, index, (int) grid.lines().get(index).filled().stream()
                        .map(Column::plain)
                        .distinct()
                        .filter(known::contains)
                        .count()))
                .toList();
        int widest =
                rows.stream().mapToInt(row -> row.line().filled().size()).max().orElseThrow();
        return rows.stream()
                .filter(row -> row.recognised() >= 2)
                .reduce((first, later) -> later.recognised() > first.recognised() ? later : first)
                .orElseGet(() -> rows.stream()
                        .filter(row -> row.line().filled().size() * 3 >= widest * 2)
                        .findFirst()
                        .orElseThrow());
    }

    Grid.Line line() {
        return grid.lines().get(index);
    }

    List<Grid.Line> body() {
        // Skip copies of the header, which some files repeat for each printed page.
        return grid.lines().stream()
                .skip(index + 1L)
                .filter(row -> !row.values().equals(line().values()))
                .toList();
    }

    List<Integer> where(Predicate<String> named) {
        return IntStream.range(0, line().values().size())
                .filter(column -> !line().at(column).isEmpty()
                        && named.test(line().at(column).text()))
                .boxed()
                .toList();
    }
}
