package io.headroom.web.platform.access;

import io.headroom.core.working.Refusal;

/** The action is not open at the auction's present stage. */
public final class OutOfStage extends Refusal {
    public OutOfStage(String message) {
        super("", message);
    }
}
