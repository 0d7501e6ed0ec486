package io.headroom.web.platform.access;

/** The request did nothing, and may work if it is sent again. */
public final class TryAgainLater extends RuntimeException {
    public enum Why {
        SIGNED_OUT,
        KEYCLOAK_DOWN,
        TOO_MANY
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
