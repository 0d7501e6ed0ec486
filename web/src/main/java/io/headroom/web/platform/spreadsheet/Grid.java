package io.headroom.web.platform.spreadsheet;

import io.headroom.core.working.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;

/**
 * The cells of one worksheet, or of a whole text file, without the blank rows.
 *
 * @param name the worksheet's name, or empty for a text file
 * @param commaSeparated whether commas separate the cells, in which case a comma is unlikely to be the decimal mark
 * @param hiddenColumns counted from zero
 * @param warnings what the file's author may not expect, such as that hidden rows are read
 */
public record Grid(
        String name, List<Line> lines, boolean commaSeparated, Set<Integer> hiddenColumns, List<String> warnings) {
    /**
     * One row, with the number that a spreadsheet shows for it. The values end at the last filled cell, but the width
     * also counts the empty cells after that.
     */
    public record Line(int number, List<Value> values, int width) {
        static Optional<Line> of(int number, List<Value> cells) {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width == 0
                    ? Optional.empty()
                    : Optional.of(new Line(number, List.copyOf(cells.subList(0, width)), cells.size()));
        }

        public Value at(int column) {
            return column < values.size() ? values.get(column) : Value.EMPTY;
        }

        public List<String> filled() {
            return values.stream()
                    .filter(value -> !value.isEmpty())
                    .map(Value::text)
                    .toList();
        }
    }

    public Grid with(List<Line> others) {
        return new Grid(name, others, commaSeparated, hiddenColumns, warnings);
    }

    /** Returns the spreadsheet letters of a column counted from zero: A, B, … Z, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Names rows in a message, as in "row 3" or "rows 2 to 4, 6". */
    public static String rows(SortedSet<Integer> rows) {
        StringJoiner text = new StringJoiner(", ", rows.size() == 1 ? "row " : "rows ", "");
        for (int first : rows) {
            if (!rows.contains(first - 1)) {
                int last = first;
                while (rows.contains(last + 1)) {
                    last++;
                }
                text.add(first == last ? "" + first : first + " to " + last);
            }
        }
        return text.toString();
    }

    static Refusal refusal(String message) {
        return new Refusal("file", message);
    }
}
