package io.headroom.web.platform.form;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Handles the form fields that make up the rows of a list, which have names like {@code rates[2].from}. */
final class Rows {
    private static final Pattern CELL = Pattern.compile("(.+)\\[(\\d{1,4})](\\.[^\\[]+)");

    private Rows() {}

    /** Drops empty rows and renumbers the rest from zero, so that row numbers match the list that is read from them. */
    static Map<String, String> withoutGaps(Map<String, String> values) {
        Map<String, TreeSet<Integer>> filled = new HashMap<>();
        values.forEach((name, value) -> {
            Matcher cell = CELL.matcher(name);
            if (cell.matches() && !value.isBlank()) {
                filled.computeIfAbsent(cell.group(1), list -> new TreeSet<>()).add(Integer.valueOf(cell.group(2)));
            }
        });
        Map<String, String> result = new HashMap<>();
        values.forEach((name, value) -> {
            Matcher cell = CELL.matcher(name);
            if (!cell.matches()) {
                result.put(name, value);
            } else if (!value.isBlank()) {
                int index = requireNonNull(filled.get(cell.group(1)))
                        .headSet(Integer.valueOf(cell.group(2)))
                        .size();
                result.put(cell.group(1) + "[" + index + "]" + cell.group(3), value);
            }
        });
        return result;
    }

    static int count(Map<String, String> values, String list) {
        return values.keySet().stream()
                .map(CELL::matcher)
                .filter(cell -> cell.matches() && cell.group(1).equals(list))
                .mapToInt(cell -> Integer.parseInt(cell.group(2)) + 1)
                .max()
                .orElse(0);
    }

    /** Returns a prefix such as "Row 3: " for a field in a row, so that its error makes sense in the error summary. */
    static String place(String name) {
        Matcher cell = CELL.matcher(name);
        return cell.matches() ? "Row " + (Integer.parseInt(cell.group(2)) + 1) + ": " : "";
    }
}
