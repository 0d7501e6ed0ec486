package io.headroom.web.platform.access;

/**
 * Thrown when someone changes an auction's inputs after a run has unsealed its offers, and has not confirmed that they
 * know it. The error page asks, and sends their form again with {@link #FIELD}.
 */
public final class OffersUnsealed extends RuntimeException {
    public static final String FIELD = "offersUnsealed";

    public OffersUnsealed(String message) {
        super(message);
    }
}
