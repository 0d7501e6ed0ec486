package io.headroom.web.platform.spreadsheet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Finds the cells of a worksheet that are merged with the cell above, and marks them as unusable. A merged cell appears
 * to apply to every row that it spans, but only the first row holds the value. The workbook library does not report
 * merged cells, so this class reads the worksheet's XML.
 */
final class MergedCells {
    private static final int MOST = 1_000_000;
    private static final Value MERGED =
            new Value("", false, "is merged with the cell above. Unmerge them, and give each row its own value");

    private MergedCells() {}

    static List<Grid.Line> marked(ZipFile workbook, String sheetId, List<Grid.Line> lines)
            throws IOException, XMLStreamException {
        TreeMap<Integer, List<Value>> rows = new TreeMap<>();
        lines.forEach(line -> rows.put(line.number(), line.values()));
        int marked = 0;
        for (String target : attributes(
                workbook,
                "xl/_rels/workbook.xml.rels",
                "Target",
                xml -> sheetId.equals(xml.getAttributeValue(null, "Id")))) {
            for (String range : attributes(
                    workbook,
                    target.startsWith("/") ? target.substring(1) : "xl/" + target,
                    "ref",
                    xml -> xml.getLocalName().equals("mergeCell"))) {
                CellAddress first = new CellAddress(range.replaceFirst(":.*", ""));
                int column = first.getColumn();
                List<Value> top = rows.getOrDefault(first.getRow() + 1, List.of());
                if (column < top.size() && !top.get(column).isEmpty()) {
                    for (Map.Entry<Integer, List<Value>> row : rows.subMap(
                                    first.getRow() + 1,
                                    false,
                                    new CellAddress(range.replaceFirst(".*:", "")).getRow() + 1,
                                    true)
                            .entrySet()) {
                        List<Value> cells = new ArrayList<>(row.getValue());
                        cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Value.EMPTY));
                        cells.set(column, MERGED);
                        row.setValue(cells);
                        if (++marked > MOST) {
                            throw Grid.refusal("The workbook has too many merged cells. Copy the table into a new one");
                        }
                    }
                }
            }
        }
        return lines.stream()
                .map(line -> new Grid.Line(line.number(), requireNonNull(rows.get(line.number())), line.width()))
                .toList();
    }

    private static List<String> attributes(ZipFile workbook, String part, String name, Predicate<XMLStreamReader> of)
            throws IOException, XMLStreamException {
        ZipArchiveEntry entry = workbook.getEntry(part);
        List<String> found = new ArrayList<>();
        if (entry != null) {
            // The workbook library's own parser. From Java 24, the JDK's refuses a sheet with many escaped characters.
            XMLInputFactory parsers = new InputFactoryImpl();
            parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            try (InputStream in = workbook.getInputStream(entry)) {
                for (XMLStreamReader xml = parsers.createXMLStreamReader(in); xml.hasNext(); xml.next()) {
                    if (xml.isStartElement() && of.test(xml)) {
                        found.add(xml.getAttributeValue(null, name));
                    }
                }
            }
        }
        return found;
    }
}
