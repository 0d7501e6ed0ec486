package io.headroom.web.platform.access;

/**
 * Thrown when a request is turned away for a temporary reason. Nothing was changed, and the same request may succeed
 * later.
 */
public final class TryAgainLater extends RuntimeException {
    public enum Why {
        SIGNED_OUT,
        KEYCLOAK_DOWN,
        TOO_MANY,
        BUSY
    }

    private final Why why;

    TryAgainLater(Why why) {
        super(why.name(), null, false, false);
        this.why = why;
    }

    public Why why() {
        return why;
    }
}
