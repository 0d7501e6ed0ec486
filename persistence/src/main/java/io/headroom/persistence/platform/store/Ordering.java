package io.headroom.persistence.platform.store;

import java.util.List;

/** A way to sort a list. Its clause is always a constant, and never what a user sent. */
public record Ordering(String key, String label, String clause) {
    /** The first is the usual one. It serves for an unknown key, and breaks every tie, so that no row is on two pages. */
    public static String orderBy(List<Ordering> choices, String key) {
        return choices.stream()
                        .skip(1)
                        .filter(choice -> choice.key().equals(key))
                        .map(choice -> " order by " + choice.clause() + ", ")
                        .findFirst()
                        .orElse(" order by ")
                + choices.get(0).clause();
    }
}
