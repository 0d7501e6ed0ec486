package io.headroom.web.setup.parameters;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CapacityYear;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses a de-rating curve's band of sizes as a pack prints it, such as {@code 10 < IC ≤ 20},
 * {@code Above 10 up to 20}, {@code 10 – 20} or {@code > 500}. The two edges are kept as text, and an edge is empty if
 * the band has no such edge.
 */
record BandLabel(String over, String upTo, boolean edgeOnWrongSide) {
    private static final String NUMBER = "(\\d(?:[\\d.,']| (?=\\d{3}))*)(?: ?(?:mw|h|hours))?";
    private static final String SIZE = "(?:ic|initial capacity|capacity|size|x)?";
    /** Matches "at most". A file saved in a character set that lacks ≤ has "=" or "?" in its place. */
    private static final String AT_MOST = "(?:≤|<=|=<|=|\\?)";

    private static final Pattern BETWEEN =
            Pattern.compile(NUMBER + " ?(<=|<|" + AT_MOST + ") ?" + SIZE + " ?(" + AT_MOST + "|<) ?" + NUMBER);
    private static final Pattern RANGE =
            Pattern.compile("(?:above |over |> ?)?" + NUMBER + ",? ?(?:up to|to|[-–]|and ≤|≤) ?" + NUMBER);
    private static final Pattern FIRST =
            Pattern.compile(SIZE + " ?(?:up to|≤|<=|(<)) ?" + NUMBER + "|ic ?[=?] ?" + NUMBER);
    private static final Pattern LAST =
            Pattern.compile(SIZE + " ?(?:above|over|>|(≥|>=)) ?" + NUMBER + "|" + NUMBER + " ?(?:< ?" + SIZE + "|\\+)");

    static Optional<BandLabel> parse(String written) {
        String text = written.toLowerCase(Locale.ROOT);
        if (text.length() > 60 || CapacityYear.parse(text).isPresent()) {
            return Optional.empty();
        }
        if (text.equals("any") || text.equals("all") || text.startsWith("any higher")) {
            return Optional.of(new BandLabel("", "", false));
        }
        Matcher between = BETWEEN.matcher(text);
        if (between.matches()) {
            return Optional.of(new BandLabel(
                    between.group(1),
                    between.group(4),
                    between.group(3).equals("<")
                            || !(between.group(2).equals("<")
                                    || between.group(1).matches("[0.,]+"))));
        }
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            return Optional.of(new BandLabel(range.group(1), range.group(2), false));
        }
        Matcher first = FIRST.matcher(text);
        if (first.matches()) {
            return Optional.of(
                    new BandLabel("0", requireNonNullElse(first.group(2), first.group(3)), first.group(1) != null));
        }
        Matcher last = LAST.matcher(text);
        return last.matches()
                ? Optional.of(
                        new BandLabel(requireNonNullElse(last.group(2), last.group(3)), "", last.group(1) != null))
                : Optional.empty();
    }
}
