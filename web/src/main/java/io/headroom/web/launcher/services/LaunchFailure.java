package io.headroom.web.launcher.services;

/**
 * Reports that an installation could not be started, backed up or restored. The message is written for the person at
 * the terminal.
 */
public final class LaunchFailure extends RuntimeException {
    public LaunchFailure(String message) {
        super(message);
    }

    LaunchFailure(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
