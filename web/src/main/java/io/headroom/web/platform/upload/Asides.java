package io.headroom.web.platform.upload;

import io.headroom.web.platform.spreadsheet.Grid;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the rows among a table's own that hold no record: totals, footnotes and page numbers. */
public final class Asides {
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(?:grand |sub[- ]?)?totals?(?:[ :].{0,40})?|sum:?|average:?|count:?|.{1,40} (?:sub-?)?total:?");
    private static final Pattern FIGURE =
            Pattern.compile("(?i)[-–€£ ]*(?:\\d[\\d.,' ]{0,30} ?(?:\\p{L}{1,6}|[%€£])?)?|n/a");
    private static final Pattern PAGE = Pattern.compile(
            "(?i)(?:.{0,60}\\b)?page \\d+(?: ?(?:of|/) ?\\d+)?(?: \\D{0,60})?|\\d+ (?:of|/) \\d+|[-–] ?\\d+ ?[-–]|\\(?continued.{0,30}");
    private static final Pattern FOOTNOTE = Pattern.compile(
            "(?i)(?:[*†‡§¹²³⁴]|# |[(\\[][\\da-z][)\\]] |\\d[.)] (?=\\p{L})|(?:notes?|sources?|n\\.?b\\.?|key)(?: \\d)?(?:[:.]|$)).*");
    private static final int WORDS_IN_A_SENTENCE = 5;

    private Asides() {}

    public static boolean isPageNumber(Grid.Line line) {
        return !line.values().isEmpty()
                && line.filled().size() <= 3
                && PAGE.matcher(String.join(" ", line.filled())).matches();
    }

    /** In CSV, the commas of a footnote can spread it over several cells. */
    public static boolean isFootnote(Grid.Line line) {
        List<String> cells = line.filled();
        String first = cells.get(0);
        boolean spread = first.contains(" ") && cells.stream().skip(1).noneMatch(FIGURE.asMatchPredicate());
        boolean markThenText = cells.size() == 2 && first.length() <= 7 && isSentence(cells.get(1));
        return FOOTNOTE.matcher(first).matches() && (cells.size() == 1 || spread || markThenText);
    }

    public static boolean isTotal(Grid.Line line) {
        List<String> cells = line.filled();
        return TOTAL.matcher(cells.get(0)).matches() && cells.stream().skip(1).allMatch(FIGURE.asMatchPredicate());
    }

    static boolean startsLikeTotal(Grid.Line line) {
        return TOTAL.matcher(line.filled().get(0)).matches();
    }

    /** A sentence by itself, or a heading within the table that names a unit, as "Small units (kW)" does. */
    static boolean isRemark(Grid.Line line) {
        return line.filled().size() == 1
                && (isSentence(line.filled().get(0))
                        || (line.filled().get(0).contains(" ")
                                && UnitWords.foreign(line.filled().get(0)).isPresent()));
    }

    private static boolean isSentence(String text) {
        return text.chars().filter(letter -> letter == ' ').count() >= WORDS_IN_A_SENTENCE - 1;
    }
}
