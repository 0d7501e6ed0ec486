package io.headroom.web.platform.upload;

import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column that an uploaded table can have, with the headings and choices that it accepts. Matching a heading or a
 * choice ignores letter case, spaces and punctuation, except for currency, per cent and comparison signs, and
 * separators between two digits.
 * @param key the heading, normalised
 * @param written the heading and its other names, as they are written
 * @param names the same, normalised
 * @param spellings maps each normalised spelling to the value of the option that it stands for
 */
public record Column(
        String heading,
        String key,
        String note,
        boolean numeric,
        List<String> written,
        Set<String> names,
        List<Option> options,
        Map<String, String> spellings) {
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}€£%<>≤≥](?<!\\d[._](?=\\d))");
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d)(?!\\.\\d)[^\\p{L}\\p{N}<>≤≥]+(?=\\d)");
    private static final List<Option> YES_OR_NO = List.of(new Option(Form.YES, "Yes"), new Option("no", "No"));

    public static Column text(String heading, String note, String... otherNames) {
        return of(heading, note, false, otherNames);
    }

    public static Column number(String heading, String note, String... otherNames) {
        return of(heading, note, true, otherNames);
    }

    private static Column of(String heading, String note, boolean numeric, String... otherNames) {
        List<String> written =
                Stream.concat(Stream.of(heading), Stream.of(otherNames)).toList();
        return new Column(
                heading,
                plain(heading),
                note,
                numeric,
                written,
                written.stream().map(Column::plain).collect(Collectors.toSet()),
                List.of(),
                Map.of());
    }

    public static Column flag(String heading, String note, String... otherNames) {
        return text(heading, note, otherNames)
                .choosing(YES_OR_NO)
                .spelling(Form.YES, "y", "true", "1")
                .spelling("no", "n", "false", "0");
    }

    public Column choosing(List<Option> choices) {
        return choosing(choices, option -> List.of());
    }

    /**
     * Returns this column with a list of options. A cell matches an option by its value, its label, or another spelling
     * that no second option shares.
     */
    public Column choosing(List<Option> choices, Function<Option, List<String>> others) {
        Map<String, String> known = new HashMap<>();
        List<Function<Option, List<String>>> weakestFirst =
                List.of(others, option -> List.of(option.label()), option -> List.of(option.value()));
        for (Function<Option, List<String>> spelt : weakestFirst) {
            Map<String, Set<String>> meanings = new HashMap<>();
            choices.forEach(option -> spelt.apply(option)
                    .forEach(spelling -> meanings.computeIfAbsent(plain(spelling), key -> new HashSet<>())
                            .add(option.value())));
            meanings.forEach((spelling, values) ->
                    known.put(spelling, values.size() == 1 ? values.iterator().next() : ""));
        }
        known.entrySet()
                .removeIf(entry -> entry.getKey().isEmpty() || entry.getValue().isEmpty());
        Identifier.index(choices.stream().map(Option::value).toList()).forEach((loose, values) -> {
            if (values.size() == 1) {
                known.put("~" + loose, values.get(0));
            }
        });
        choices.forEach(option -> known.put("=" + option.value(), option.value()));
        return new Column(heading, key, note, numeric, written, names, choices, known);
    }

    public Column spelling(String value, String... spelt) {
        Map<String, String> known = new HashMap<>(spellings);
        Stream.of(spelt).forEach(spelling -> known.put(plain(spelling), value));
        return new Column(heading, key, note, numeric, written, names, options, known);
    }

    public Optional<String> optionFor(String text) {
        return Optional.ofNullable(spellings.get("=" + text)).or(() -> Optional.ofNullable(spellings.get(plain(text))));
    }

    /** Returns the one option that the text would be, had it not lost leading zeros or gained a footnote mark. */
    Optional<String> nearestTo(String text) {
        return optionFor(Identifier.withoutMark(text))
                .or(() -> Optional.ofNullable(spellings.get("~" + Identifier.loose(text))));
    }

    public static String plain(String text) {
        String signed = text.toLowerCase(Locale.ROOT).replace("<=", "≤").replace(">=", "≥");
        return IGNORED.matcher(BETWEEN_DIGITS.matcher(signed).replaceAll("_")).replaceAll("");
    }
}
