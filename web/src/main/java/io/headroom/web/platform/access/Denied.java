package io.headroom.web.platform.access;

/** The user may not take this action, whatever the stage. */
public final class Denied extends RuntimeException {
    Denied(Action action) {
        super("Your role cannot " + action.verb() + ".");
    }

    public Denied(String why) {
        super(why);
    }
}
