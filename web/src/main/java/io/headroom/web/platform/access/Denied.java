package io.headroom.web.platform.access;

/** Thrown when the user may not take an action at any stage of the auction. */
public final class Denied extends RuntimeException {
    Denied(Action action) {
        super("Your role cannot " + action.verb() + ".");
    }

    public Denied(String why) {
        super(why);
    }
}
