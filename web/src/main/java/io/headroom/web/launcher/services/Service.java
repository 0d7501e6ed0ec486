package io.headroom.web.launcher.services;

import java.io.IOException;
import java.sql.SQLException;

/** What the launcher keeps running. */
interface Service {
    /** False for one that was never started. */
    boolean hasDied() throws IOException;

    void restart() throws IOException, SQLException;
}
