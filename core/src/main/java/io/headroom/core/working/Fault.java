package io.headroom.core.working;

import org.jspecify.annotations.Nullable;

/**
 * A reason to refuse an input.
 *
 * @param path the field, as in {@code units[3].total.mw}; empty for the input as a whole
 */
public record Fault(@Nullable String clause, String path, String message) {
    public Fault(String path, String message) {
        this(null, path, message);
    }

    /** The same fault, seen from the object that holds this one at {@code parent}. */
    public Fault under(String parent) {
        return new Fault(clause, parent.isEmpty() || path.isEmpty() ? parent + path : parent + "." + path, message);
    }

    /** The same fault, for a page that has no field of that path. */
    public Fault withoutPath() {
        return new Fault(clause, "", message);
    }

    /** Whether the fault is in the given field, or in something that it holds. */
    public boolean isWithin(String field) {
        return path.equals(field) || path.startsWith(field + ".") || path.startsWith(field + "[");
    }

    /** The message, and the clause if there is one. */
    public String withClause() {
        return clause == null ? message : message + " (" + clause + ")";
    }
}
