package io.headroom.web.launcher.services;

import static java.util.Objects.requireNonNull;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Starts and stops the embedded PostgreSQL. The server is configured to hold real data: it syncs to disk and requires
 * passwords.
 */
final class Postgres implements Service {
    /**
     * The marker file that says the cluster holds no data and may be only partly created. The cluster is never deleted
     * unless this file exists.
     */
    static final String UNFINISHED = "postgres.unfinished";

    static final String APPLICATION = "headroom_app";
    /**
     * This constant and the next name the two databases. Each is owned by a role of the same name, which cannot connect
     * to the other database.
     */
    static final String HEADROOM = "headroom";

    static final String KEYCLOAK = "keycloak";

    private final DataDirectory data;
    private final Path cluster;
    private @Nullable EmbeddedPostgres server;
    private boolean stopped;

    /** The port stays the same when the server restarts, because its clients are already configured with it. */
    private int port;

    Postgres(DataDirectory data) {
        this.data = data;
        this.cluster = data.resolve("postgres");
    }

    synchronized void start() throws IOException, SQLException {
        if (stopped) {
            throw new LaunchFailure("Stopped before PostgreSQL started.");
        }
        clearRemains();
        port = port == 0 ? Ports.any() : port;
        boolean fresh = !holdsData();
        if (fresh) {
            data.mark(UNFINISHED);
            DataDirectory.delete(cluster);
        }
        Redirect log = Redirect.appendTo(data.resolve("logs/postgres.log").toFile());
        server = EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(data.resolve("postgres-binaries").toFile())
                .setDataDirectory(cluster)
                .setPort(port)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setLocaleConfig("locale", "C")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", Ports.LOOPBACK)
                .setServerConfig("unix_socket_directories", "''")
                .setConnectConfig("password", password("postgres"))
                .setPGStartupWait(Duration.ofMinutes(2))
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .start();
        if (fresh) {
            createDatabases(server);
            Files.delete(data.resolve(UNFINISHED));
        }
        createApplicationRole(server);
    }

    boolean holdsData() {
        return Files.exists(cluster) && !Files.exists(data.resolve(UNFINISHED));
    }

    /** Returns whether the server is already running and, if it is, adopts its port. */
    boolean join() throws IOException {
        if (postmaster().isPresent()) {
            port = Integer.parseInt(
                    Files.readAllLines(cluster.resolve("postmaster.pid")).get(3).strip());
        }
        return port != 0;
    }

    DatabaseLogin login(String database, String role) throws IOException {
        return new DatabaseLogin(
                "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/" + database, role, password(role));
    }

    private String password(String role) throws IOException {
        return data.secret("postgres-" + role);
    }

    /**
     * Stops a server left running by a killed launcher. Otherwise the library would fail to start a new server on the
     * same files.
     */
    void stopOrphan() throws IOException {
        Optional<ProcessHandle> orphan = postmaster();
        if (orphan.isPresent()) {
            // SIGINT is PostgreSQL's fast shutdown. SIGTERM would wait for every client.
            new ProcessBuilder("sh", "-c", "kill -INT " + orphan.get().pid())
                    .start()
                    .onExit()
                    .join();
            orphan.get()
                    .onExit()
                    .completeOnTimeout(orphan.get(), 60, TimeUnit.SECONDS)
                    .join();
        }
    }

    @Override
    public boolean hasDied() throws IOException {
        return server != null && postmaster().isEmpty();
    }

    @Override
    public synchronized void restart() throws IOException, SQLException {
        clearRemains();
        requireNonNull(server).close();
        start();
    }

    @Override
    public String toString() {
        return "PostgreSQL";
    }

    synchronized void stop() throws IOException {
        stopped = true;
        if (server != null) {
            server.close();
        }
        stopOrphan();
    }

    private Optional<ProcessHandle> postmaster() throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        String pid = Files.exists(pidFile)
                ? Files.readString(pidFile).lines().findFirst().orElse("")
                : "";
        if (!pid.matches("\\d+")) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(pid)).filter(isOurs());
    }

    private Predicate<ProcessHandle> isOurs() throws IOException {
        String binaries = data.resolve("").toRealPath().resolve("postgres-binaries") + "/";
        return handle -> handle.info().command().orElse("").startsWith(binaries);
    }

    /**
     * Removes the session processes and the pid file that a killed server leaves behind, because either would prevent
     * the next start.
     */
    private void clearRemains() throws IOException {
        if (postmaster().isEmpty()) {
            Predicate<ProcessHandle> ours = isOurs();
            for (int tries = 0; tries < 100 && ProcessHandle.allProcesses().anyMatch(ours); tries++) {
                ProcessHandle.allProcesses().filter(ours).forEach(ProcessHandle::destroyForcibly);
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            }
            Files.deleteIfExists(cluster.resolve("postmaster.pid"));
            // The library keeps this file locked after a failed start.
            Files.deleteIfExists(cluster.resolve("epg-lock"));
        }
    }

    private void createApplicationRole(EmbeddedPostgres started) throws IOException, SQLException {
        try (Connection connection = started.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("""
                    DO $$ BEGIN CREATE ROLE %1$s LOGIN PASSWORD '%2$s'; EXCEPTION WHEN duplicate_object THEN END $$;
                    GRANT CONNECT ON DATABASE %3$s TO %1$s""".formatted(APPLICATION, password(APPLICATION), HEADROOM));
        }
    }

    private void createDatabases(EmbeddedPostgres started) throws IOException, SQLException {
        try (Connection connection = started.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            // Concatenating this SQL is safe, because the names are constants and the passwords are hexadecimal.
            sql.execute("ALTER ROLE postgres PASSWORD '" + password("postgres") + "'");
            for (String name : List.of(HEADROOM, KEYCLOAK)) {
                sql.execute("CREATE ROLE " + name + " LOGIN PASSWORD '" + password(name) + "'");
                sql.execute("CREATE DATABASE " + name + " OWNER " + name);
                sql.execute("REVOKE ALL ON DATABASE " + name + " FROM PUBLIC");
            }
            Files.writeString(cluster.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
            sql.execute("SELECT pg_reload_conf()");
        }
    }
}
