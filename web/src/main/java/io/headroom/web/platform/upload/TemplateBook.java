package io.headroom.web.platform.upload;

import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.spreadsheet.Tab;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes the template workbook that a user fills in and uploads: the table with its drop-down lists, and a sheet of
 * notes.
 */
public final class TemplateBook {
    private static final String NOTES = "Notes";
    private static final String LISTS = "Lists";

    private static final int HEADER_ROW = 2;
    private static final int SPARE_ROWS = 1_000;

    private TemplateBook() {}

    /** Returns the workbook's bytes. Each value in the rows is text, a number or a boolean. */
    public static byte[] of(String title, String note, List<Column> columns, List<Cells> rows) {
        return of(title, note, List.of(new Importer.Part("Table", "", columns)), any -> rows);
    }

    /** Returns a workbook with a sheet for each part. */
    public static byte[] of(
            String title, String note, List<Importer.Part> parts, Function<Importer.Part, List<Cells>> rows) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Headroom", "1.0")) {
            List<Worksheet> tables = parts.stream()
                    .map(part -> workbook.newWorksheet(part.name()))
                    .toList();
            notes(workbook.newWorksheet(NOTES), note, parts);
            Worksheet lists = workbook.newWorksheet(LISTS);
            lists.setVisibilityState(VisibilityState.HIDDEN);
            int listed = 0;
            for (int sheet = 0; sheet < parts.size(); sheet++) {
                Worksheet table = tables.get(sheet);
                List<Column> columns = parts.get(sheet).columns();
                List<Cells> filled = rows.apply(parts.get(sheet));
                table.value(0, 0, title);
                table.style(0, 0).bold().fontSize(14).set();
                for (int i = 0; i < columns.size(); i++) {
                    column(table, i, columns.get(i), filled);
                    list(
                            table.range(HEADER_ROW + 1, i, HEADER_ROW + filled.size() + SPARE_ROWS, i),
                            lists,
                            listed++,
                            columns.get(i).options());
                }
                table.freezePane(1, HEADER_ROW + 1);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Whether a sheet is one that a template has beside its tables. */
    static boolean isOwn(Tab tab) {
        return tab.name().equals(tab.hidden() ? LISTS : NOTES);
    }

    private static void column(Worksheet table, int at, Column column, List<Cells> rows) {
        // Format the column as text, so that a spreadsheet does not convert an ID that looks like a number or date.
        if (!column.numeric()) {
            table.style(at).format("@").set();
        }
        table.value(HEADER_ROW, at, column.heading());
        table.style(HEADER_ROW, at)
                .bold()
                .fillColor("E3EEF0")
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        table.comment(HEADER_ROW, at, column.note());
        int width = 14;
        for (int i = 0; i < rows.size(); i++) {
            Object value = rows.get(i).in(column);
            if (value instanceof Megawatts mw) {
                table.value(HEADER_ROW + 1 + i, at, mw.decimal());
            } else if (value instanceof Number number) {
                table.value(HEADER_ROW + 1 + i, at, number);
            } else if (value != null && !value.toString().isEmpty()) {
                String text = Cells.text(value);
                table.value(HEADER_ROW + 1 + i, at, text);
                if (!column.numeric()) {
                    table.style(HEADER_ROW + 1 + i, at).format("@").set();
                }
                width = Math.max(width, text.length() + 2);
            }
        }
        table.width(at, Math.min(45, width));
    }

    private static void list(Range cells, Worksheet lists, int at, List<Option> options) {
        if (!options.isEmpty()) {
            IntStream.range(0, options.size())
                    .forEach(row -> lists.value(row, at, options.get(row).label()));
            cells.validateWithList(lists.range(0, at, options.size() - 1, at))
                    .showErrorMessage(true)
                    .errorStyle(DataValidationErrorStyle.WARNING)
                    .errorTitle("Not in the list")
                    .error("You will be asked what it means when you upload the file.");
        }
    }

    private static void notes(Worksheet notes, String note, List<Importer.Part> parts) {
        notes.value(0, 1, note);
        notes.style(0, 1).wrapText(true).set();
        int row = 2;
        for (Importer.Part part : parts) {
            if (parts.size() > 1) {
                line(notes, ++row, "Sheet: " + part.name(), part.note());
                row++;
            }
            for (Column column : part.columns()) {
                line(notes, row++, column.heading(), column.note());
            }
        }
        notes.width(0, 34);
        notes.width(1, 110);
    }

    private static void line(Worksheet notes, int row, String heading, String note) {
        notes.value(row, 0, heading);
        notes.value(row, 1, note);
        notes.style(row, 0).bold().verticalAlignment("top").set();
        notes.style(row, 1).wrapText(true).set();
    }
}
