package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Entry;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Says which of an upload's columns a heading in a file names, and which it only looks like. */
final class ColumnNames {
    /** Words that too many headings have to suggest a column by themselves. */
    private static final Set<String> COMMON = Set.of(
            "mw",
            "unit",
            "id",
            "name",
            "capacity",
            "market",
            "class",
            "year",
            "hour",
            "of",
            "or",
            "in",
            "to",
            "per",
            "de",
            "rated",
            "type",
            "code",
            "point",
            "number",
            "node",
            "bus",
            "connection",
            "detail",
            "site",
            "annual",
            "maximum",
            "on",
            "first",
            "reference",
            "network");

    private static final Map<String, String> SHORT = Map.of("hr", "hour", "h", "hour", "yr", "year", "max", "maximum");
    private static final Pattern BREAK = Pattern.compile("[ _,(\\[]");
    private static final int MOST_CHARACTERS = 100;
    private static final int MOST_CHARACTERS_IN_NAME = 70;
    private static final int MOST_WORDS_IN_NAME = 6;

    private final List<Column> columns;
    private final Matching matching;

    ColumnNames(List<Column> columns, Matching matching) {
        this.columns = columns;
        this.matching = matching;
    }

    /** A heading names a column if the user said so, if it is one of the column's names, or if it only adds a unit to one. */
    List<Column> columnsCalled(String heading) {
        if (heading.isEmpty() || heading.length() > Entry.LINE) {
            return List.of();
        }
        String plain = heading.length() > MOST_CHARACTERS_IN_NAME ? "" : Column.plain(Identifier.withoutMark(heading));
        List<Column> named = columns.stream()
                .filter(column -> column.names().contains(plain) || heading.equalsIgnoreCase(matching.heading(column)))
                .toList();
        return !named.isEmpty()
                        || columns.stream()
                                .flatMap(column -> column.names().stream())
                                .noneMatch(plain::startsWith)
                        || UnitWords.foreign(heading).isPresent()
                ? named
                : BREAK.matcher(heading)
                        .results()
                        .limit(MOST_WORDS_IN_NAME)
                        .flatMap(at ->
                                withUnit(Column.plain(heading.substring(0, at.start())), heading.substring(at.start())))
                        .limit(1)
                        .toList();
    }

    /** A column of text can add a hint such as "(Y/N)", but no unit. */
    private Stream<Column> withUnit(String name, String rest) {
        return columns.stream()
                .filter(column -> column.names().contains(name)
                        && UnitWords.isUnitOrHint(rest)
                        && (column.numeric() || !UnitWords.isUnit(rest.replaceAll("(?i)y ?/ ?n", ""))));
    }

    /** Whether a heading is a misspelling of one of the column's names, or says more or less than one does. */
    static boolean looksLike(String heading, Column column) {
        if (heading.length() > MOST_CHARACTERS) {
            return false;
        }
        String plain = Column.plain(heading);
        List<String> said = words(heading);
        boolean changesFigures = column.numeric() || !column.spellings().isEmpty();
        return column.written().stream().anyMatch(name -> {
            List<String> wanted = words(name);
            // A single word such as "site" or "owner" is in too many headings that mean something else.
            boolean telling = (changesFigures || wanted.size() > 1) && !COMMON.containsAll(wanted);
            return misspells(plain, Column.plain(name))
                    || (telling
                            && covers(said, wanted)
                            && (wanted.size() > 1 || name.equals(column.heading()) || column.numeric()))
                    || (changesFigures && !COMMON.containsAll(said) && covers(wanted, said))
                    || (column.numeric()
                            && said.size() > wanted.size()
                            && covers(said, wanted)
                            && UnitWords.foreign(heading).isPresent());
        });
    }

    private static boolean covers(List<String> longer, List<String> shorter) {
        return shorter.stream()
                .allMatch(word -> longer.stream()
                        .anyMatch(other -> misspells(word, other) || shortens(word, other) || shortens(other, word)));
    }

    private static boolean shortens(String start, String word) {
        return start.length() >= 3 && word.startsWith(start) && !COMMON.contains(start);
    }

    /** Allows one slip in a short text and two in a long one. Two letters in the wrong order are one slip. */
    private static boolean misspells(String one, String other) {
        int length = Math.max(one.length(), other.length());
        int slips = new LevenshteinDistance(2).apply(one, other);
        return slips == 0
                || (slips == 1 && length >= 5)
                || (slips == 2 && (length >= 9 || (length >= 5 && sorted(one).equals(sorted(other)))));
    }

    private static List<Integer> sorted(String text) {
        return text.chars().sorted().boxed().toList();
    }

    private static List<String> words(String text) {
        return Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})")
                .splitAsStream(text)
                .map(word -> word.toLowerCase(Locale.ROOT).replaceFirst("(?<=[^s]{2})s$", ""))
                .map(word -> SHORT.getOrDefault(word, word))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
