package io.headroom.web.platform.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one cell of a worksheet. A formula is never evaluated: its saved value is used.
 *
 * @param uncalculated whether the program that wrote the workbook left its formulas for a spreadsheet to calculate. Such
 *     a program saves 0 for each
 */
record CellReader(CellTexts texts, CellStyles styles, LocalDate dayZero, boolean uncalculated) {
    private static final Value NEVER_CALCULATED = new Value(
            "",
            false,
            "is a formula that has never been calculated. Open the workbook in a spreadsheet, recalculate it, and save it again");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0_]+[!?]?");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

    /** Reads from the start of a cell's element to its end. */
    Value read(XmlPart cell) throws XMLStreamException {
        String type = cell.attribute("t");
        CellStyles.Style style = styles.at(cell.number("s", 0));
        boolean formula = false;
        String saved = null;
        Value inline = null;
        while (cell.nextIn("c")) {
            formula |= cell.is("f");
            if (cell.is("v")) {
                saved = cell.text();
            } else if (cell.is("is")) {
                inline = CellTexts.inline(cell);
            }
        }
        Value value = inline != null
                ? inline
                : formula && lacksResult(type, saved)
                        ? NEVER_CALCULATED
                        : saved == null || saved.isBlank() ? Value.EMPTY : value(type, saved.strip(), style.format());
        return style.struck() ? value.struck() : value;
    }

    /** A formula whose result is blank is saved as an empty text. */
    private boolean lacksResult(String type, @Nullable String saved) {
        return saved == null
                || (saved.isBlank() ? !type.equals("str") : uncalculated && saved.equals("0") && !type.equals("s"));
    }

    private Value value(String type, String saved, NumberFormat format) {
        if (type.equals("e") || (saved.startsWith("#") && ERROR.matcher(saved).matches())) {
            return new Value(saved, false, "shows the error " + saved);
        }
        return switch (type) {
            case "s" -> texts.shared(Integer.parseInt(saved));
            case "b" -> Value.of(saved.equals("0") || saved.equals("false") ? "FALSE" : "TRUE");
            case "d" -> isoDate(saved, format);
            case "", "n" ->
                NUMBER.matcher(saved).matches() ? format.value(new BigDecimal(saved), dayZero) : CellTexts.value(saved);
            default -> CellTexts.value(saved);
        };
    }

    /** Strict Open XML writes dates, times and lengths of time as ISO 8601 does. */
    private Value isoDate(String saved, NumberFormat format) {
        try {
            if (saved.startsWith("P")) {
                return hours(Duration.parse(saved));
            }
            String[] parts = (saved.indexOf(':') == 2 ? dayZero + "T" + saved : saved)
                    .replaceFirst("Z$", "")
                    .split("T", -1);
            LocalDate day = LocalDate.parse(parts[0]);
            // Spreadsheets disagree about the days before March 1900, so only a time within one day is certain.
            if (format.kind() == NumberFormat.Kind.ELAPSED && parts.length > 1 && day.equals(dayZero)) {
                return hours(Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(parts[1])));
            }
            return new Value(saved, true, NumberFormat.IS_A_DATE, day.isAfter(dayZero) ? day : null);
        } catch (DateTimeException unknownForm) {
            return new Value(saved, true, NumberFormat.IS_A_DATE);
        }
    }

    private static Value hours(Duration length) {
        return NumberFormat.hours(
                new BigDecimal(length.toSeconds()).divide(new BigDecimal(3_600), MathContext.DECIMAL64));
    }
}
