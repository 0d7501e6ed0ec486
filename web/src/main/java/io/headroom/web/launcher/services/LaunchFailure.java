package io.headroom.web.launcher.services;

/** A start that failed, with a message for the person at the terminal. */
public final class LaunchFailure extends RuntimeException {
    public LaunchFailure(String message) {
        super(message);
    }

    LaunchFailure(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
