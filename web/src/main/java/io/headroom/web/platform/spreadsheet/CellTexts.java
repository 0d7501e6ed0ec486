package io.headroom.web.platform.spreadsheet;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Reads the texts of a workbook's cells. Most are stored once, in a list that all its sheets share. */
final class CellTexts {
    private static final Pattern ESCAPED = Pattern.compile("_x(000[9AD]|005F)_");

    /** Starts a text of which some part is struck through. XML cannot hold this character. */
    private static final char STRUCK = '\0';

    /** The texts stand end to end, since a large sheet that is never read may have millions. */
    private final StringBuilder joined = new StringBuilder();

    private final int[] ends;
    private final Map<Integer, Value> used = new HashMap<>();

    CellTexts(XmlPart part) throws XMLStreamException {
        IntStream.Builder found = IntStream.builder().add(0);
        while (part.next()) {
            if (part.is("si")) {
                found.add(joined.append(written(part, "si")).length());
            }
        }
        ends = found.build().toArray();
    }

    Value shared(int index) {
        return used.computeIfAbsent(index, any -> value(joined.substring(ends[index], ends[index + 1])));
    }

    /** Reads a text that is stored in its own cell. */
    static Value inline(XmlPart part) throws XMLStreamException {
        return value(written(part, "is"));
    }

    /** Excel saves a carriage return as _x000D_. */
    static Value value(String written) {
        Value value = Value.of(ESCAPED.matcher(written)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16)))));
        return written.indexOf(STRUCK) == 0 ? value.struck() : value;
    }

    private static String written(XmlPart part, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean struck = false;
        while (part.nextIn(element)) {
            struck |= part.strikes();
            if (part.is("t")) {
                text.append(part.text());
            } else if (part.is("rPh")) {
                // A guide to pronunciation is no part of the text.
                while (part.nextIn("rPh")) {}
            }
        }
        return struck ? STRUCK + text.toString() : text.toString();
    }
}
