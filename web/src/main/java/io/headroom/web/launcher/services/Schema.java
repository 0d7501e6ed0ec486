package io.headroom.web.launcher.services;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;

/**
 * Runs the database migrations and grants the application's role its privileges. Both are done as the database's owner,
 * so the application never needs the owner's password.
 */
public final class Schema {
    public static final String HISTORY = "flyway_schema_history";
    public static final String LATEST = "latest";

    private Schema() {}

    public static void migrate(DatabaseLogin owner, String version) {
        try {
            Flyway flyway = Flyway.configure()
                    .dataSource(owner.url(), owner.user(), owner.password())
                    .target(version)
                    .ignoreMigrationPatterns("*:pending")
                    .load();
            flyway.migrate();
        } catch (FlywayException failure) {
            throw new LaunchFailure(
                    "The database could not be brought up to date. If a later release has used it, run that release. "
                            + failure.getMessage());
        }
    }

    /**
     * Grants the application's role its privileges. The role can add events to the audit trail, but cannot change
     * existing events, the trail's hash chain, or any table's triggers.
     */
    public static void grant(DatabaseLogin owner, String role) throws SQLException {
        try (Connection connection = owner.connect();
                Statement sql = connection.createStatement()) {
            PGConnection names = connection.unwrap(PGConnection.class);
            connection.setAutoCommit(false);
            // The advisory lock makes two instances that start together take turns.
            sql.execute("""
                    select pg_advisory_xact_lock(1, 2);
                    grant usage on schema %2$s to %1$s;
                    grant select, insert, update, delete on all tables in schema %2$s to %1$s;
                    revoke update, delete on audit_event from %1$s;
                    revoke insert, update, delete on audit_link, audit_unlinked, %3$s from %1$s""".formatted(
                            names.escapeIdentifier(role), names.escapeIdentifier(connection.getSchema()), HISTORY));
            connection.commit();
        }
    }
}
