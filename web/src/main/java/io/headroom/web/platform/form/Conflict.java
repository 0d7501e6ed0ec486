package io.headroom.web.platform.form;

import io.headroom.core.working.Refusal;

/** Thrown when a record has changed since the user loaded the page that they are acting on. */
public final class Conflict extends Refusal {
    public static final String WHILE_EDITING =
            "Someone else changed this while you had it open, so nothing of yours has been saved."
                    + " Your entries are kept below, with the saved value beside each one that differs. Save again to replace theirs";

    public Conflict(String message) {
        super("", message);
    }

    /** Throws a conflict unless the revision that the user saw is still current. Call this with the record locked. */
    public static void unlessSame(String seen, Object current, String message) {
        if (!seen.equals(current.toString())) {
            throw new Conflict(message);
        }
    }
}
