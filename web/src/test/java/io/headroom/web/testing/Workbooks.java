package io.headroom.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Makes the workbooks that tests upload. */
public final class Workbooks {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    private Workbooks() {}

    public static byte[] of(Consumer<Workbook> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", "1.0")) {
            content.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** A plain number becomes a numeric cell. Bars part the cells. */
    public static Worksheet sheet(Workbook workbook, String name, String table) {
        Worksheet sheet = workbook.newWorksheet(name);
        List<String> lines = table.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
                    sheet.value(row, column, new BigDecimal(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
        return sheet;
    }

    /** The first sheet of a template, with some cells typed over. */
    public static byte[] edited(byte[] template, Map<String, String> cells) {
        return of(workbook -> {
            Worksheet copy = workbook.newWorksheet("Table");
            try (ReadableWorkbook original = new ReadableWorkbook(new ByteArrayInputStream(template))) {
                original.getFirstSheet().read().stream()
                        .flatMap(row -> row.stream())
                        .filter(Objects::nonNull)
                        .forEach(cell -> {
                            if (cell.getType() == CellType.NUMBER) {
                                copy.value(cell.getAddress().getRow(), cell.getColumnIndex(), cell.asNumber());
                            } else {
                                copy.value(cell.getAddress().getRow(), cell.getColumnIndex(), cell.getText());
                            }
                        });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            cells.forEach(
                    (at, text) -> copy.value(new CellAddress(at).getRow(), new CellAddress(at).getColumn(), text));
        });
    }

    /** One sheet from the XML of its rows, for what the writer cannot make. */
    public static byte[] raw(String rows) {
        String main = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
        return zip(Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + type + "\"/></Types>",
                "xl/workbook.xml",
                        "<workbook" + main + " xmlns:r=\"" + SCHEMAS
                                + "officeDocument/2006/relationships\"><sheets><sheet name=\"Raw\" sheetId=\"1\" r:id=\"a\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"a\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/worksheets/sheet1.xml", "<worksheet" + main + "><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
