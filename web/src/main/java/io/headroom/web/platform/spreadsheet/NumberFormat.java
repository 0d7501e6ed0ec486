package io.headroom.web.platform.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a cell's number format adds to its number, such as a unit, a per cent sign or leading zeros. The format's
 * rounding is ignored.
 *
 * @param digits how many digits a whole number is padded to with zeros
 */
record NumberFormat(Kind kind, String before, String after, int digits) {
    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        /** A length of time, such as [h]:mm. It is stored in days. */
        ELAPSED,
        /** It shows thousands without saying so, or with a unit that is then wrong for the stored number. */
        SCALED
    }

    static final String IS_A_DATE =
            "is a date or a time. Give hours as a number, like 2.5. For anything else, format the cell as text, and type it again";

    /** The 15 significant digits that a spreadsheet shows. Any further digits are binary rounding noise. */
    private static final MathContext SHOWN = new MathContext(15);

    /** This many days from 1900 is in the 22nd century. */
    private static final BigDecimal LAST_DAY = new BigDecimal(100_000);

    private static final int MOST_CHARACTERS = 255;
    private static final Pattern TOKEN =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|\\[[^]]*]|[_*].|(?i:general)|[eE][+-]|.");
    private static final Pattern DIGITS = Pattern.compile("[0#?@]|(?i:general)");

    static NumberFormat builtIn(int id) {
        boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || id == 45 || id == 47;
        return of(date ? "d" : id == 46 ? "[h]" : id == 9 || id == 10 ? "0%" : "");
    }

    /** Reads the first section of a format's code, which is the one for positive numbers. */
    static NumberFormat of(String code) {
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        StringBuilder pattern = new StringBuilder();
        boolean started = false;
        Matcher token = TOKEN.matcher(code.substring(0, Math.min(code.length(), MOST_CHARACTERS)));
        while (token.find() && !token.group().equals(";")) {
            String text = token.group();
            String literal = Stream.of(token.group(1), token.group(2), token.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(text.matches("[€£$ kK]") ? text : null);
            if (literal != null) {
                (started ? after : before).append(literal);
            } else if (text.matches("(?i)\\[[hms]+]")) {
                return new NumberFormat(Kind.ELAPSED, "", "", 0);
            } else if (DIGITS.matcher(text).matches()) {
                // Text between digits, such as the space in # ##0, only groups them.
                after.setLength(0);
                started = true;
                pattern.append(text.equals("0") ? "0" : "#");
            } else if (text.length() == 1) {
                pattern.append(text);
            }
        }
        return of(pattern.toString(), before.toString(), after.toString());
    }

    private static NumberFormat of(String pattern, String before, String after) {
        if (pattern.matches("(?i).*[dmyhs].*")) {
            return new NumberFormat(Kind.DATE, "", "", 0);
        }
        // A comma at the end shows thousands. With "k" or "m" after it, the cell shows what is stored.
        if (pattern.endsWith(",")) {
            return new NumberFormat(after.matches("(?i) ?[km] ?") ? Kind.NUMBER : Kind.SCALED, before, "", 0);
        }
        return new NumberFormat(
                pattern.contains("%") ? Kind.PERCENT : Kind.NUMBER,
                before,
                after,
                pattern.matches("0+") ? pattern.length() : 0);
    }

    /** {@code dayZero} is the day from which the workbook counts its dates. */
    Value value(BigDecimal stored, LocalDate dayZero) {
        BigDecimal number = stored.round(SHOWN).stripTrailingZeros();
        if (Math.abs((long) number.scale()) > 40) {
            return new Value(number.toString(), true, null);
        }
        String plain = number.toPlainString();
        return switch (kind) {
            case DATE ->
                new Value(
                        plain,
                        true,
                        IS_A_DATE,
                        number.signum() > 0 && number.compareTo(LAST_DAY) < 0
                                ? dayZero.plusDays(number.longValue())
                                : null);
            case ELAPSED -> hours(number.multiply(new BigDecimal(24)));
            case PERCENT -> new Value(number.movePointRight(2).toPlainString() + "%", true, null);
            case SCALED ->
                new Value(
                        plain,
                        true,
                        "holds " + plain
                                + ", but its number format shows it in thousands or millions. Remove the format, and check the figure");
            case NUMBER ->
                new Value(
                        before.isEmpty() && after.isEmpty()
                                ? padded(plain)
                                : Value.of(before + padded(plain) + after).text(),
                        true,
                        null);
        };
    }

    static Value hours(BigDecimal hours) {
        return new Value(hours.round(new MathContext(12)).stripTrailingZeros().toPlainString() + " h", true, null);
    }

    private String padded(String plain) {
        return plain.length() < digits && plain.matches("\\d+") ? "0".repeat(digits - plain.length()) + plain : plain;
    }
}
