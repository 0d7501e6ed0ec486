package io.headroom.web.launcher.services;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/**
 * The URL, user and password for connecting to a PostgreSQL database. The password is left out of {@code toString()}.
 */
public record DatabaseLogin(String url, String user, String password) {
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    @Override
    public String toString() {
        return user + " at " + url.replaceFirst("\\?.*", "");
    }
}
