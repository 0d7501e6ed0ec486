package io.headroom.core.working;

import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with an input: a message for the user, the field concerned, and the clause of the Code if one
 * applies.
 *
 * @param path the field, as in {@code units[3].total.mw}; empty for the input as a whole
 */
public record Fault(@Nullable String clause, String path, String message) {
    public Fault(String path, String message) {
        this(null, path, message);
    }

    /** Returns this fault with {@code parent} put in front of its path. */
    public Fault under(String parent) {
        return new Fault(clause, parent.isEmpty() || path.isEmpty() ? parent + path : parent + "." + path, message);
    }

    /** Returns this fault with an empty path, for a page that does not have the field. */
    public Fault withoutPath() {
        return new Fault(clause, "", message);
    }

    /** Whether the fault is in the given field, or in a field nested inside it. */
    public boolean isWithin(String field) {
        return path.equals(field) || path.startsWith(field + ".") || path.startsWith(field + "[");
    }

    /** The message, and the clause if there is one. */
    public String withClause() {
        return clause == null ? message : message + " (" + clause + ")";
    }
}
