package io.headroom.web.platform.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes an .xlsx workbook with a worksheet for each table. Numbers and times are stored as numbers and times, and text
 * is never stored as a formula.
 */
public final class Spreadsheet {
    public static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String ABOUT = "About";
    private static final int HEADER_ROW = 3;
    private static final int MOST_NAME_CHARACTERS = 31;

    /** Excel treats a workbook with a longer cell as damaged, and the library does not check the length. */
    private static final int MOST_CELL_CHARACTERS = 32_767;

    private static final String CUT = "… (too long for a cell)";

    private Spreadsheet() {}

    /** Writes a document's tables, after a first worksheet that holds the title, the note and the facts. */
    public static byte[] of(String title, String note, Map<String, String> facts, List<Sheet> sheets) {
        Map<String, Sheet> tabs = new LinkedHashMap<>(Map.of(ABOUT, about(title, note, facts)));
        // The number keeps worksheet names distinct when they are cut short.
        sheets.forEach(sheet -> tabs.put(tab(tabs.size() + " " + sheet.title()), sheet));
        return of(tabs);
    }

    /** Writes an exported list. The list is the first worksheet, because it is what the reader asked for. */
    public static byte[] ofList(Sheet list, String title, String note, Map<String, String> facts) {
        Map<String, Sheet> tabs = new LinkedHashMap<>(Map.of("List", list));
        tabs.put(ABOUT, about(title, note, facts));
        return of(tabs);
    }

    private static Sheet about(String title, String note, Map<String, String> facts) {
        return new Sheet(
                title,
                note,
                List.of("Item", "Value"),
                facts.entrySet().stream()
                        .map(fact -> List.of(Sheet.Cell.of(fact.getKey()), Sheet.Cell.of(fact.getValue())))
                        .toList());
    }

    private static byte[] of(Map<String, Sheet> tabs) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Headroom", "1.0")) {
            tabs.forEach((name, sheet) -> write(workbook.newWorksheet(name), sheet));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static String tab(String title) {
        String plain = title.replaceAll("[^\\p{L}\\p{N}, ]", "");
        return plain.substring(0, Math.min(plain.length(), MOST_NAME_CHARACTERS))
                .strip();
    }

    private static void write(Worksheet tab, Sheet sheet) {
        tab.value(0, 0, sheet.title());
        tab.style(0, 0).bold().fontSize(14).set();
        tab.value(1, 0, sheet.note());
        for (int column = 0; column < sheet.columns().size(); column++) {
            tab.value(HEADER_ROW, column, sheet.columns().get(column));
            tab.style(HEADER_ROW, column)
                    .bold()
                    .fillColor("E3EEF0")
                    .horizontalAlignment(sheet.isNumeric(column) ? "right" : "left")
                    .set();
            int width = sheet.columns().get(column).length();
            for (int row = 0; row < sheet.rows().size(); row++) {
                Sheet.Cell cell = sheet.rows().get(row).get(column);
                write(tab, HEADER_ROW + 1 + row, column, cell);
                width = Math.max(width, cell.text().length());
            }
            tab.width(column, Math.min(80, width + 4));
        }
        tab.freezePane(0, HEADER_ROW + 1);
    }

    private static void write(Worksheet tab, int row, int column, Sheet.Cell cell) {
        if (cell.number() != null) {
            tab.value(row, column, cell.number());
            tab.style(row, column)
                    .format("#,##0" + (cell.decimals() == 0 ? "" : "." + "0".repeat(cell.decimals())))
                    .set();
        } else if (cell.time() != null) {
            tab.value(row, column, cell.time());
            tab.style(row, column)
                    .format("d mmmm yyyy hh:mm" + (cell.time().getSecond() == 0 ? "" : ":ss"))
                    .horizontalAlignment("left")
                    .set();
        } else if (!cell.text().isEmpty()) {
            String text = cell.text();
            tab.value(
                    row,
                    column,
                    text.length() > MOST_CELL_CHARACTERS
                            ? text.substring(0, MOST_CELL_CHARACTERS - CUT.length()) + CUT
                            : text);
        }
    }
}
