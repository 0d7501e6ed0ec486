package io.headroom.web.platform.spreadsheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;

/** Opens an .xlsx workbook, and finds its sheets. docs/files.md says why no workbook library is used. */
final class WorkbookFile {
    private static final int MOST_SHEETS = 100;

    /** How much of a sheet's XML is searched for its first rows. */
    private static final int TOP_BYTES = 1 << 20;

    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "content.xml", "an OpenDocument file, such as .ods",
            "xl/workbook.bin", "a binary .xlsb workbook",
            "Index/Document.iwa", "an Apple Numbers file",
            "word/document.xml", "a Word document");

    private record Listed(String name, String id, boolean hidden) {}

    private interface Reading<T> {
        T get() throws IOException, XMLStreamException;
    }

    private interface PartReader<T> {
        T read(XmlPart part) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final SizeLimits limits = new SizeLimits();
    private final List<Listed> sheets = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** The paths of the workbook's parts, by their IDs and by their types. */
    private final Map<String, String> paths =
            new HashMap<>(Map.of("sharedStrings", "xl/sharedStrings.xml", "styles", "xl/styles.xml"));

    private LocalDate dayZero = LocalDate.of(1899, 12, 30);
    private boolean uncalculated;

    private WorkbookFile(ZipFile zip) {
        this.zip = zip;
    }

    /** The zip file is in memory, so it needs no closing. */
    static List<Tab> read(byte[] bytes) {
        return orRefuse(
                () -> new WorkbookFile(ZipFile.builder().setByteArray(bytes).get()).tabs());
    }

    private List<Tab> tabs() throws IOException, XMLStreamException {
        if (zip.getEntry("xl/workbook.xml") == null) {
            throw Grid.refusal("The file is "
                    + OTHER_FORMATS.keySet().stream()
                            .sorted()
                            .filter(part -> zip.getEntry(part) != null)
                            .findFirst()
                            .map(OTHER_FORMATS::get)
                            .orElse("a zip file, and not an .xlsx workbook")
                    + ". Save the table as .xlsx or CSV");
        }
        part("xl/workbook.xml", this::listSheets);
        part("xl/_rels/workbook.xml.rels", this::listPaths);
        CellReader cells = new CellReader(
                part(path("sharedStrings"), CellTexts::new),
                part(path("styles"), CellStyles::new),
                dayZero,
                uncalculated);
        List<Tab> tabs = new ArrayList<>();
        for (Listed sheet : sheets) {
            tabs.add(new Tab(top(sheet, cells), sheet.hidden(), () -> orRefuse(() -> whole(sheet, cells))));
        }
        return tabs;
    }

    private Grid top(Listed sheet, CellReader cells) throws IOException, XMLStreamException {
        SheetReader reader = new SheetReader(cells, null);
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(open(sheet))
                .setMaxCount(TOP_BYTES)
                .get()) {
            reader.read(new XmlPart(in));
        } catch (XMLStreamException cutShort) {
            // The rows so far will do. If the XML is damaged too, that shows when the sheet is read whole.
            if (reader.grid(sheet.name(), warnings).lines().isEmpty() && !sheet.hidden()) {
                Grid whole = whole(sheet, cells);
                return whole.with(whole.lines().stream().limit(Tab.TOP_ROWS).toList());
            }
        }
        return reader.grid(sheet.name(), warnings);
    }

    private Grid whole(Listed sheet, CellReader cells) throws IOException, XMLStreamException {
        SheetReader reader = new SheetReader(cells, limits);
        try (InputStream in = limits.counting(open(sheet))) {
            reader.read(new XmlPart(in));
        }
        return reader.grid(sheet.name(), warnings);
    }

    private InputStream open(Listed sheet) throws IOException {
        return zip.getInputStream(requireNonNull(zip.getEntry(path(sheet.id()))));
    }

    private List<Listed> listSheets(XmlPart part) throws XMLStreamException {
        while (part.next()) {
            if (part.is("sheet")) {
                sheets.add(new Listed(
                        Value.of(part.attribute("name")).text(),
                        part.attribute("id"),
                        !part.attribute("state").matches("|visible")));
            } else if (part.is("workbookPr") && part.flag("date1904")) {
                dayZero = LocalDate.of(1904, 1, 1);
            } else if (part.is("calcPr")) {
                uncalculated = part.flag("fullCalcOnLoad");
                if (part.attribute("calcMode").equals("manual")) {
                    warnings.add(
                            "The workbook is set to calculate only when asked, so the results of its formulas may be out of date.");
                }
            }
            if (sheets.size() > MOST_SHEETS) {
                throw Grid.refusal(
                        "The workbook has more than " + MOST_SHEETS + " sheets. Copy the table into a new one");
            }
        }
        return sheets;
    }

    private Map<String, String> listPaths(XmlPart part) throws XMLStreamException {
        Set<String> ids = sheets.stream().map(Listed::id).collect(Collectors.toSet());
        while (part.next()) {
            String target = part.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = part.attribute("Type");
            paths.replace(type.substring(type.lastIndexOf('/') + 1), path);
            if (ids.contains(part.attribute("Id"))) {
                paths.put(part.attribute("Id"), path);
            }
        }
        return paths;
    }

    private String path(String idOrType) {
        return paths.getOrDefault(idOrType, "");
    }

    /** A part that is missing is read as an empty one. */
    private <T> T part(String path, PartReader<T> reader) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(path);
        try (InputStream in = entry == null
                ? new ByteArrayInputStream("<none/>".getBytes(UTF_8))
                : limits.counting(zip.getInputStream(entry))) {
            return reader.read(new XmlPart(in));
        }
    }

    private static <T> T orRefuse(Reading<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException unreadable) {
            throw Grid.refusal("The workbook is damaged. Open it, and save it as .xlsx or CSV");
        }
    }
}
