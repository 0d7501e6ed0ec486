package io.headroom.persistence.platform.store;

import java.util.List;

/**
 * One way in which a user can sort a list, with its key, its label and its query clause. The clause must always be a
 * constant, never text that a user sent.
 */
public record Ordering(String key, String label, String clause) {
    /**
     * Returns the "order by" clause for the chosen key. The first choice is the default, and is used for an unknown
     * key. It also breaks every tie, so that no row appears on two pages.
     */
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
