package io.headroom.web.platform.spreadsheet;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.working.Refusal;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * The cells of one worksheet, or of a whole text file, without the blank rows.
 *
 * @param name the worksheet's name, or empty for a text file
 * @param commaSeparated whether commas separate the cells, in which case a comma is unlikely to be the decimal mark
 */
public record Grid(String name, List<Line> lines, boolean commaSeparated, int hiddenRows) {
    public static final int MOST_BYTES = 5 << 20;
    public static final int MOST_ROWS = 50_000;
    static final int MOST_COLUMNS = 200;
    static final int MOST_UNZIPPED_BYTES = 50 << 20;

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
            if (width > MOST_COLUMNS) {
                throw refusal("Row " + number + " has more than " + MOST_COLUMNS + " columns");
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

    /**
     * Reads a workbook, a CSV file or pasted cells, and detects the format from the bytes. Any refusal names the form
     * field {@code file}.
     */
    public static List<Grid> read(byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw refusal("The file is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
            throw refusal("The file is an old .xls workbook, or has a password. Save it as .xlsx, with no password");
        }
        List<Grid> grids = (start.equals("PK\3\4") ? WorkbookFile.read(bytes) : List.of(CsvFile.read(bytes)))
                .stream().filter(grid -> !grid.lines().isEmpty()).toList();
        if (grids.isEmpty()) {
            throw refusal("The file is empty");
        }
        return grids;
    }

    /** Returns the spreadsheet letters of a column counted from zero: A, B, … Z, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    static void count(int rows) {
        if (rows > MOST_ROWS) {
            throw refusal("The file has more than " + Decimals.show(new BigDecimal(MOST_ROWS)) + " rows");
        }
    }

    static Refusal refusal(String message) {
        return new Refusal("file", message);
    }
}
