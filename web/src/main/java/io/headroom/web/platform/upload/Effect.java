package io.headroom.web.platform.upload;

import org.jspecify.annotations.Nullable;

/**
 * What an upload does to one record, in the words of its preview.
 *
 * @param tag what the record's row in the preview says, such as "Add"
 * @param noun what the record is, or empty if the summary does not count it
 * @param outcome completes "It will be", as "added" does
 */
public record Effect(String tag, String noun, String outcome, boolean changes) {
    public static Effect add(String noun) {
        return new Effect("Add", noun, "added", true);
    }

    public static Effect change(String noun) {
        return new Effect("Change", noun, "changed", true);
    }

    public static Effect none(String noun) {
        return new Effect("No change", noun, "left unchanged", false);
    }

    /** Returns the effect of replacing a record's values. {@code was} is null for a new record. */
    public static Effect of(String noun, @Nullable Cells was, Cells now) {
        return was == null ? add(noun) : now.sameAs(was) ? none(noun) : change(noun);
    }

    /** Returns the same effect for a further row of one record, which the summary must not count again. */
    public Effect uncounted() {
        return new Effect(tag, "", outcome, changes);
    }
}
