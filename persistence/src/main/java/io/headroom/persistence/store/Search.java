package io.headroom.persistence.store;

import java.util.Locale;

/** Turns what a person typed into a pattern for {@code lower(column) like ? escape '!'}. */
public final class Search {
    private Search() {}

    public static String containing(String text) {
        return "%" + text.replace("\0", "").strip().toLowerCase(Locale.ROOT).replaceAll("[!%_]", "!$0") + "%";
    }
}
