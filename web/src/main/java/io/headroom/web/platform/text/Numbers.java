package io.headroom.web.platform.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses numbers as people write them, and refuses any that could be read two ways, such as 1,500 MW. Each constant is
 * what is known about the decimal mark in the text's source.
 */
public enum Numbers {
    /**
     * For text typed into a form, where a comma could mean either thing. A point is a decimal point, as on every page
     * of Headroom.
     */
    UNMARKED,
    /**
     * For a file that does not show which decimal mark it uses. The file may come from any country, so neither a point
     * nor a comma is assumed.
     */
    NO_CLUE,
    /**
     * For a comma-separated file that does not show which decimal mark it uses. A point is taken as a decimal point.
     */
    COMMA_SEPARATED,
    DECIMAL_POINT,
    DECIMAL_COMMA;

    private static final String TWO_WAYS = "could be read two ways";

    /** Ends the message of a fault that choosing the decimal mark would settle. */
    public static final String SAY_WHICH = "Say which decimal mark the file uses";

    private static final int MOST_WHOLE_DIGITS = 12;
    private static final Pattern PLAIN = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern SPACE_GROUPS = Pattern.compile("\\d{1,3}([ '’]\\d{3})+([.,]\\d*)?");
    private static final Pattern NUMERAL = Pattern.compile("\\D{0,5}?([\\d.,][\\d.,'’ ]{0,40}?)[^\\d.,]{0,20}");
    private static final Pattern PER_MW = Pattern.compile("(?i) ?(/|per) ?mw( ?(/|per|a) ?(yr|year))?$");
    private static final Pattern EURO_SIGN = Pattern.compile("(?i)€|\\beur");
    private static final Pattern STERLING_SIGN = Pattern.compile("(?i)£|\\bgbp");
    private static final Pattern ONE_COMMA = Pattern.compile("\\d*,\\d+");
    private static final Pattern ONE_POINT = Pattern.compile("\\d*\\.\\d+");

    /** Thrown when text cannot be read as a number. The message is worded to follow the name of the field or cell. */
    public static final class Unreadable extends Exception {
        Unreadable(String cause) {
            super(cause);
        }
    }

    /** Works out a file's decimal mark from the numbers in the file that can be read only one way. */
    public static Numbers of(Collection<String> cells, boolean commaSeparated) {
        List<String> numbers = cells.stream()
                .map(cell -> NUMERAL.matcher(cell))
                .filter(Matcher::matches)
                .map(found -> found.group(1).replaceAll("[ '’]", ""))
                .toList();
        boolean comma = numbers.stream()
                .anyMatch(text -> (ONE_COMMA.matcher(text).matches()
                                && !COMMA_GROUPS.matcher(text).matches())
                        || (POINT_GROUPS.matcher(text).matches()
                                && !ONE_POINT.matcher(text).matches()));
        boolean point = numbers.stream()
                .anyMatch(text -> (ONE_POINT.matcher(text).matches()
                                && !POINT_GROUPS.matcher(text).matches())
                        || (COMMA_GROUPS.matcher(text).matches()
                                && !ONE_COMMA.matcher(text).matches()));
        if (comma && isStray(numbers, commaSeparated)) {
            return NO_CLUE;
        }
        if (comma == point) {
            return commaSeparated && !comma ? COMMA_SEPARATED : NO_CLUE;
        }
        return comma ? DECIMAL_COMMA : DECIMAL_POINT;
    }

    /** A few stray decimal commas must not cause 1.125 to be read as 1125. A number such as 1.125,5 settles it. */
    private static boolean isStray(List<String> numbers, boolean commaSeparated) {
        long points = numbers.stream().filter(ONE_POINT.asMatchPredicate()).count();
        long commas = numbers.stream().filter(ONE_COMMA.asMatchPredicate()).count();
        boolean settled = numbers.stream()
                .anyMatch(POINT_GROUPS
                        .asMatchPredicate()
                        .and(ONE_POINT.asMatchPredicate().negate()));
        return points > 0 && (commaSeparated || (!settled && commas < 3 * points));
    }

    public BigDecimal read(String written, Measure measure) throws Unreadable {
        String text = written.replaceAll("\\h+", " ").strip().replace('−', '-');
        if (text.length() > 60) {
            throw notANumber(text, measure);
        }
        if ((measure == Measure.EURO && STERLING_SIGN.matcher(text).find())
                || (measure == Measure.STERLING && EURO_SIGN.matcher(text).find())) {
            throw new Unreadable(
                    measure == Measure.EURO
                            ? "is in sterling, but must be in euro"
                            : "is in euro, but must be in sterling");
        }
        boolean price = measure == Measure.EURO || measure == Measure.STERLING;
        String bare = measure.unit
                .matcher(price ? PER_MW.matcher(text).replaceFirst("") : text)
                .replaceFirst("$1");
        boolean negative = bare.startsWith("-");
        String digits = withDecimalPoint(bare.replaceFirst("^[-+]", ""), measure);
        if (digits.length() > 40 || !PLAIN.matcher(digits).matches()) {
            throw notANumber(text, measure);
        }
        BigDecimal value = new BigDecimal(digits);
        if (measure == Measure.FACTOR && text.endsWith("%")) {
            value = value.movePointLeft(2);
        }
        value = (this == UNMARKED ? value : withoutNoise(value, measure)).stripTrailingZeros();
        if (value.precision() - value.scale() > MOST_WHOLE_DIGITS) {
            throw new Unreadable("is far too large");
        }
        if (value.scale() > measure.decimals) {
            throw new Unreadable(
                    measure.decimals == 0
                            ? "must be a whole number"
                            : "can have at most " + measure.decimals + " decimals"
                                    + (this == UNMARKED ? "" : ", but is " + value.toPlainString()));
        }
        value = value.setScale(Math.max(0, value.scale()));
        return negative ? value.negate() : value;
    }

    /** A spreadsheet's binary arithmetic gives 0.8799999999999955 for 341.88 − 341. */
    private static BigDecimal withoutNoise(BigDecimal value, Measure measure) {
        BigDecimal rounded = value.setScale(Math.min(measure.decimals, 10), RoundingMode.HALF_UP);
        BigDecimal noise = BigDecimal.ONE.movePointLeft(Math.min(measure.decimals + 5, 13));
        return value.subtract(rounded).abs().compareTo(noise) < 0 ? rounded : value;
    }

    private String withDecimalPoint(String text, Measure measure) throws Unreadable {
        if (SPACE_GROUPS.matcher(text).matches()) {
            return text.replaceAll("[ '’]", "").replace(',', '.');
        }
        if (POINT_GROUPS.matcher(text).matches()
                && (this == DECIMAL_COMMA || !ONE_POINT.matcher(text).matches())) {
            return text.replace(".", "").replace(',', '.');
        }
        if ((this == NO_CLUE || measure.decimals < 3)
                && POINT_GROUPS.matcher(text).matches()) {
            throw twoWays(text.replace(".", ""), text, text);
        }
        boolean oneComma = ONE_COMMA.matcher(text).matches();
        if (!COMMA_GROUPS.matcher(text).matches() || (oneComma && this == DECIMAL_COMMA)) {
            if (oneComma && measure.decimals < 3 && text.length() - text.indexOf(',') > 3) {
                throw new Unreadable("has more than two digits after its decimal comma: " + text);
            }
            return oneComma ? text.replace(',', '.') : text;
        }
        // Nobody gives run hours to three decimals, or types a price so.
        boolean thousands = measure == Measure.RUN_HOURS || (this == UNMARKED && measure.decimals < 3);
        if (oneComma && isUnsure() && !thousands) {
            throw twoWays(text.replace(",", ""), text.replace(',', '.'), text);
        }
        return text.replace(",", "");
    }

    private boolean isUnsure() {
        return this != DECIMAL_POINT && this != DECIMAL_COMMA;
    }

    private static Unreadable notANumber(String text, Measure measure) {
        return new Unreadable("must be a number, like " + measure.example + ", not \"" + shortened(text) + "\"");
    }

    private Unreadable twoWays(String whole, String decimal, String written) {
        if (this != UNMARKED && isUnsure()) {
            return new Unreadable(TWO_WAYS + ": " + written + " may be " + whole + " or "
                    + new BigDecimal(decimal).stripTrailingZeros().toPlainString()
                    + ", and no other number shows which. " + SAY_WHICH);
        }
        return new Unreadable(TWO_WAYS + ": write " + whole + " or "
                + new BigDecimal(decimal).stripTrailingZeros().toPlainString() + ", not " + written);
    }

    private static String shortened(String text) {
        return text.length() > 30 ? text.substring(0, 30) + "…" : text;
    }
}
