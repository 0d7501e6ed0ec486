package io.headroom.web.platform.spreadsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** The parts of a workbook's styles that change what a cell means: its number format, and a line through it. */
final class CellStyles {
    record Style(NumberFormat format, boolean struck) {}

    private static final Style PLAIN = new Style(NumberFormat.of(""), false);

    /** Excel's own limit is 65,490. */
    private static final int MOST = 100_000;

    private final List<Style> styles = new ArrayList<>();

    CellStyles(XmlPart part) throws XMLStreamException {
        Map<Integer, NumberFormat> formats = new HashMap<>();
        Set<Integer> struckFonts = new HashSet<>();
        while (part.next()) {
            if (part.is("numFmts")) {
                while (part.nextIn("numFmts") && formats.size() < MOST) {
                    formats.put(part.number("numFmtId", 0), NumberFormat.of(part.attribute("formatCode")));
                }
            } else if (part.is("fonts")) {
                for (int font = -1; part.nextIn("fonts") && font < MOST; ) {
                    font += part.is("font") ? 1 : 0;
                    if (part.strikes()) {
                        struckFonts.add(font);
                    }
                }
            } else if (part.is("cellXfs")) {
                while (part.nextIn("cellXfs") && styles.size() < MOST) {
                    if (part.is("xf")) {
                        styles.add(new Style(
                                formats.computeIfAbsent(part.number("numFmtId", 0), NumberFormat::builtIn),
                                struckFonts.contains(part.number("fontId", 0))));
                    }
                }
            }
        }
    }

    Style at(int index) {
        return index < styles.size() ? styles.get(index) : PLAIN;
    }
}
