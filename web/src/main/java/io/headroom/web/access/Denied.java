package io.headroom.web.access;

/** The user's role may never take this action. */
public final class Denied extends RuntimeException {
    Denied(Action action) {
        super("Your role cannot " + action.verb() + ".");
    }
}
