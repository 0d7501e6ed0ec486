package io.headroom.web.platform.upload;

import io.headroom.web.platform.spreadsheet.Value;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways in which a spreadsheet, or a person copying from a report, changes an ID. */
public final class Identifier {
    private static final Pattern MARK =
            Pattern.compile("(?<=\\S)(?: ?(?:[*†‡§¹²³⁰⁴-⁹]{1,4}|\\[\\w{1,2}]|\\([a-g]\\)))$");
    private static final Pattern EXPONENT = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d)");

    /** A spreadsheet keeps no more digits of a number. */
    private static final int MOST_DIGITS = 15;

    private Identifier() {}

    public static String withoutMark(String text) {
        return MARK.matcher(text).replaceFirst("");
    }

    static boolean isShortened(Value value) {
        return EXPONENT.matcher(value.text()).matches()
                || (value.exact()
                        && value.text().length() > MOST_DIGITS
                        && value.text().matches("\\d+"));
    }

    /** Returns a key that is the same with or without leading zeros, a footnote mark, punctuation and capitals, and with a zero for the letter O. */
    public static String loose(String text) {
        return LEADING_ZEROS
                .matcher(Column.plain(withoutMark(text)))
                .replaceFirst("")
                .replace('o', '0');
    }

    /** Groups IDs by their loose keys. */
    public static Map<String, List<String>> index(Collection<String> known) {
        return known.stream().distinct().sorted().collect(Collectors.groupingBy(Identifier::loose));
    }
}
