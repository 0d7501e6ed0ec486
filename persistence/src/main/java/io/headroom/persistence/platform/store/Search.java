package io.headroom.persistence.platform.store;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Turns a user's search text into a pattern that ignores case and accents. The pattern is for
 * {@code searchable(column) like ? escape '!'}, which calls a function defined in the database.
 */
public final class Search {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

    private Search() {}

    public static String containing(String text) {
        return "%" + folded(text.replace("\0", "")).strip().replaceAll("[!%_]", "!$0") + "%";
    }

    /** Returns the text as the database's {@code searchable} gives it: in lower case, and without accents. */
    public static String folded(String text) {
        return withoutAccents(text)
                .toLowerCase(Locale.ROOT)
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ς', 'σ');
    }

    public static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    }
}
