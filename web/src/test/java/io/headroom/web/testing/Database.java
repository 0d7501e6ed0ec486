package io.headroom.web.testing;

import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.Schema;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.eclipse.microprofile.config.ConfigProvider;

/** One real PostgreSQL for all the application's tests. */
@QuarkusTestResource(Database.class)
public class Database implements QuarkusTestResourceLifecycleManager {
    public static final String ROLE = "application";

    private EmbeddedPostgres server;

    /** The application runs as {@link #ROLE}, with only the rights that the launcher gives it. */
    public static DatabaseLogin login(String database, String role) {
        return new DatabaseLogin(
                ConfigProvider.getConfig()
                        .getValue("quarkus.datasource.jdbc.url", String.class)
                        .replaceFirst("\\w+$", database),
                role,
                "");
    }

    @Override
    public Map<String, String> start() {
        try {
            server = EmbeddedPostgres.builder()
                    .setLocaleConfig("locale", "C")
                    .setOutputRedirector(ProcessBuilder.Redirect.DISCARD)
                    .start();
            DatabaseLogin owner = new DatabaseLogin(server.getJdbcUrl("postgres", "postgres"), "postgres", "");
            try (Connection connection = owner.connect();
                    Statement sql = connection.createStatement()) {
                sql.execute("create role " + ROLE + " login");
            }
            Schema.migrate(owner, Schema.LATEST);
            Schema.grant(owner, ROLE);
            return Map.of(
                    "quarkus.datasource.jdbc.url",
                    owner.url().replaceFirst("\\?.*", ""),
                    "quarkus.datasource.username",
                    ROLE);
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void stop() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
