package io.headroom.web.platform.access;

import io.headroom.core.working.Refusal;

/** Thrown when an action is not open at the auction's current stage. */
public final class OutOfStage extends Refusal {
    public OutOfStage(String message) {
        super("", message);
    }
}
