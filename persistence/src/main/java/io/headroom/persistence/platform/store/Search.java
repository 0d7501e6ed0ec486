package io.headroom.persistence.platform.store;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Turns a user's search text into a pattern that ignores case and accents. The pattern is for
 * {@code searchable(column) like ? escape '!'}, which calls a function defined in the database.
 */
public final class Search {
    private Search() {}

    public static String containing(String text) {
        return "%"
                + withoutAccents(text.replace("\0", ""))
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replace('ø', 'o')
                        .replace('ł', 'l')
                        .replace('đ', 'd')
                        .replace('ς', 'σ')
                        .replaceAll("[!%_]", "!$0")
                + "%";
    }

    public static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[\\u0300-\\u036f]", "");
    }
}
