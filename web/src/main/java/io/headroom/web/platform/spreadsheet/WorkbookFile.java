package io.headroom.web.platform.spreadsheet;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.working.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an .xlsx workbook. A formula is never evaluated: its saved value is used. */
final class WorkbookFile {
    /** The 15 significant digits that a spreadsheet shows. Any further digits are binary rounding noise. */
    private static final MathContext SHOWN = new MathContext(15);

    /** The limit on cells in a workbook. Each row counts up to its last cell, even if that cell is empty. */
    private static final long MOST_CELLS = 20_000_000;

    /** A workbook counts days from 1900, so this is in the 22nd century. */
    private static final BigDecimal LAST_DAY = new BigDecimal(100_000);

    private static final Pattern ESCAPED = Pattern.compile("_x(000[9AD]|005F)_");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0_]+[!?]?");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE = Pattern.compile("(?i)[dmyhs]");

    private static final Pattern UNIT = Pattern.compile("(?i)(?<![a-z])([kg]w|[kmg]wh|gbp|eur|mins?|minutes)(?![a-z])");

    private int rows;
    private long cells;

    private WorkbookFile() {}

    static List<Grid> read(byte[] bytes) {
        try {
            ReadingOptions options = new ReadingOptions(measure(bytes), true);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), options);
                    ZipFile parts = ZipFile.builder().setByteArray(bytes).get()) {
                WorkbookFile file = new WorkbookFile();
                List<Grid> grids = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets()
                        .filter(found -> found.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    grids.add(file.grid(sheet, parts));
                }
                return grids;
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException unreadable) {
            throw Grid.refusal(
                    "The file is not an .xlsx workbook, or is damaged. Open it, and save it as .xlsx or CSV");
        }
    }

    /**
     * Refuses a workbook that unzips to too many bytes, counting the real bytes and not the declared sizes. Returns
     * whether the workbook has a styles part.
     */
    private static boolean measure(byte[] bytes) throws IOException {
        long left = Grid.MOST_UNZIPPED_BYTES;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        left -= read;
                        if (left < 0) {
                            throw Grid.refusal(
                                    "The workbook unzips to more than " + (Grid.MOST_UNZIPPED_BYTES >> 20) + " MB");
                        }
                    }
                }
            }
            return zip.getEntry("xl/styles.xml") != null;
        }
    }

    private Grid grid(Sheet sheet, ZipFile parts) throws IOException, XMLStreamException {
        List<Grid.Line> lines = new ArrayList<>();
        int hidden = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            int number = 0;
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                number = Math.max(number + 1, row.getRowNum());
                cells += row.getCellCount();
                if (cells > MOST_CELLS) {
                    throw Grid.refusal("The workbook has too many cells. Copy the table into a new one");
                }
                Optional<Grid.Line> line = Grid.Line.of(
                        number, row.stream().map(WorkbookFile::value).toList());
                if (line.isPresent()) {
                    Grid.count(++rows);
                    lines.add(line.get());
                    hidden += row.isHidden() ? 1 : 0;
                }
            }
        }
        return new Grid(
                Value.of(sheet.getName()).text(), MergedCells.marked(parts, sheet.getId(), lines), false, hidden);
    }

    private static Value value(@Nullable Cell cell) {
        if (cell == null) {
            return Value.EMPTY;
        }
        Object value = cell.getValue();
        String raw = requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.ERROR
                || (cell.getType() == CellType.FORMULA && ERROR.matcher(raw).matches())) {
            return new Value(raw, false, "shows the error " + raw);
        }
        if (value instanceof BigDecimal number) {
            return number(number, cell);
        }
        // A formula with an empty result is saved in the same way as a formula with no saved result, so only the
        // formula's text can tell the two apart.
        if (value == null
                && cell.getFormula() != null
                && (cell.getRawValue() == null || !cell.getFormula().contains("\"\""))) {
            return new Value(
                    "",
                    false,
                    "is a formula with no saved value. Open the workbook in a spreadsheet, and save it again");
        }
        return value == null ? Value.EMPTY : Value.of(unescaped(value.toString()));
    }

    /** Decodes escaped characters. Excel saves a carriage return as _x000D_, and the library does not decode it. */
    private static String unescaped(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** Reads a numeric cell, with any per cent sign, currency or other unit that the cell's format shows. */
    private static Value number(BigDecimal stored, Cell cell) {
        BigDecimal number = stored.round(SHOWN).stripTrailingZeros();
        if (Math.abs((long) number.scale()) > 40) {
            return new Value(number.toString(), true, null);
        }
        int id = requireNonNullElse(cell.getDataFormatId(), 0);
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        String bare = LITERALS.matcher(format).replaceAll("");
        if ((id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || DATE.matcher(bare).find()) {
            return new Value(
                    number.toPlainString(),
                    true,
                    "is a date or a time. Give hours as a number, like 2.5. For anything else, format the cell as text, and type it again",
                    number.signum() > 0 && number.compareTo(LAST_DAY) < 0
                            ? cell.asDate().toLocalDate()
                            : null);
        }
        if (id == 9 || id == 10 || bare.contains("%")) {
            return new Value(number.movePointRight(2).toPlainString() + "%", true, null);
        }
        return new Value(
                Stream.of("€", "£").filter(format::contains).findFirst().orElse("")
                        + number.toPlainString()
                        + UNIT.matcher(format.replace("\\", ""))
                                .results()
                                .map(unit -> " " + unit.group())
                                .findFirst()
                                .orElse(""),
                true,
                null);
    }
}
