package io.headroom.web.launcher.services;

import java.io.IOException;
import java.sql.SQLException;

/** A process that the launcher watches, and restarts if it dies. */
interface Service {
    /** Whether the service was started and has since stopped. It is false for a service that was never started. */
    boolean hasDied() throws IOException;

    void restart() throws IOException, SQLException;
}
