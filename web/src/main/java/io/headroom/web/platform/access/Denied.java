package io.headroom.web.platform.access;

import io.headroom.persistence.platform.access.Rights;

/** Thrown when the user may not take an action at any stage of the auction. */
public final class Denied extends RuntimeException {
    Denied(Action action) {
        super("Your role cannot " + action.verb() + ".");
    }

    public Denied(String why) {
        super(why);
    }

    static Denied lacking(Rights needed) {
        return new Denied(
                (needed == Rights.PREPARE
                                ? "You can only read this company's records."
                                : "You cannot submit for this company.")
                        + " Nothing was saved. Ask a colleague who can, or ask the person who manages the company's users to change your rights.");
    }
}
