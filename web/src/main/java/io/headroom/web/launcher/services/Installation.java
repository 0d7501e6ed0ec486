package io.headroom.web.launcher.services;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** One installation of Headroom: its data directory, its settings, and its databases, whether embedded or external. */
public final class Installation implements AutoCloseable {
    /** The secrets that a backup includes, and that all instances of an installation share. */
    public static final List<String> SECRETS = List.of("offer-key", "oidc-client", "users-client", "keycloak-admin");

    private static final String REAL = "real";
    private static final String RESTORING = "restoring";
    private static final String NEXT_KEY = "offer-key.next";

    final DataDirectory data;
    final Settings settings;
    final Postgres postgres;

    private Installation(DataDirectory data) throws IOException {
        this.data = data;
        this.settings = new Settings(data.resolve(""));
        this.postgres = new Postgres(data);
    }

    /** Takes the directory's lock, without starting any service. */
    static Installation hold(Path directory) throws IOException {
        return new Installation(DataDirectory.open(directory));
    }

    /**
     * Opens an existing installation for a command such as a backup. If the installation needs its embedded PostgreSQL
     * and that server is not running, the server is started and runs until {@link #close}.
     */
    public static Installation visit(Path directory) throws IOException, SQLException {
        Installation visited = new Installation(DataDirectory.visit(directory));
        visited.requireData();
        if (!visited.embedsPostgres() || visited.postgres.join()) {
            return visited;
        }
        Installation held = hold(directory);
        held.postgres.start();
        return held;
    }

    /**
     * Prepares a directory for a restore, with any embedded databases running and empty. Nothing else will use the
     * directory until {@link #restored} is called.
     */
    public static Installation toRestore(Path directory) throws IOException, SQLException {
        Installation target = hold(directory);
        if (!target.has(RESTORING) && (target.hasData() || target.has("secrets/offer-key"))) {
            throw new LaunchFailure(target.data
                    + " already holds an installation, and nothing was changed. Restore into a new directory.");
        }
        target.data.mark(RESTORING);
        target.postgres.stopOrphan();
        if (target.embedsPostgres()) {
            target.data.mark(Postgres.UNFINISHED);
            target.postgres.start();
        }
        return target;
    }

    /** Opens an existing installation that is not running, and keeps it from starting. */
    public static Installation stopped(Path directory) throws IOException, SQLException {
        if (requireNonNull(running(directory).get("Headroom"))) {
            throw new LaunchFailure("Headroom is running on " + directory + ". Stop it first.");
        }
        Installation held = hold(directory);
        held.postgres.stopOrphan();
        if (held.embedsPostgres()) {
            held.postgres.start();
        }
        return held;
    }

    /**
     * Returns the key that is to replace the offer key. It is stored before it is used, and the same one is returned until
     * {@link #useNextKey}, so a change that is interrupted can be finished.
     */
    public String nextKey(Supplier<String> made) throws IOException {
        if (!has("secrets/" + NEXT_KEY)) {
            data.keep(NEXT_KEY, made.get());
        }
        return secret(NEXT_KEY);
    }

    public void useNextKey() throws IOException {
        Files.move(
                data.resolve("secrets/" + NEXT_KEY), data.resolve("secrets/offer-key"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Says, for each service that the installation runs itself, whether its process is alive. It starts and changes nothing. */
    public static Map<String, Boolean> running(Path directory) throws IOException {
        Installation visited = new Installation(DataDirectory.visit(directory));
        visited.requireData();

        Map<String, Boolean> running = new LinkedHashMap<>();
        if (visited.embedsPostgres()) {
            running.put(visited.postgres.toString(), visited.postgres.join());
        }
        for (String name : visited.embedsKeycloak() ? List.of("Keycloak", "Headroom") : List.of("Headroom")) {
            running.put(name, new ChildProcess(name, visited.data).recorded().isPresent());
        }
        return running;
    }

    public void restored(boolean demo, Map<String, String> secrets) throws IOException {
        for (Map.Entry<String, String> secret : secrets.entrySet()) {
            data.keep(secret.getKey(), secret.getValue());
        }
        if (!demo) {
            data.mark(REAL);
        }
        Files.delete(data.resolve(RESTORING));
    }

    public boolean isDemo() {
        return !has(REAL);
    }

    /**
     * Returns each of the {@link #SECRETS} that the installation already has, without generating any that is missing.
     */
    public Map<String, String> secrets() throws IOException {
        Map<String, String> secrets = new TreeMap<>();
        for (String name : SECRETS) {
            if (has("secrets/" + name)) {
                secrets.put(name, secret(name));
            }
        }
        return secrets;
    }

    String secret(String name) throws IOException {
        return data.secret(name);
    }

    public DatabaseLogin owner() throws IOException {
        return embedsDatabase()
                ? postgres.login(Postgres.HEADROOM, Postgres.HEADROOM)
                : existing("database.owner", "database.owner-password");
    }

    /**
     * The login for the embedded Keycloak's database. It is empty for an external Keycloak, whose database Headroom
     * does not manage.
     */
    public Optional<DatabaseLogin> keycloakDatabase() throws IOException {
        return embedsKeycloak() ? Optional.of(postgres.login(Postgres.KEYCLOAK, Postgres.KEYCLOAK)) : Optional.empty();
    }

    public DatabaseLogin application() throws IOException {
        return embedsDatabase()
                ? postgres.login(Postgres.HEADROOM, Postgres.APPLICATION)
                : existing("database.username", "database.password");
    }

    boolean embedsKeycloak() {
        return settings.get("keycloak.url").isEmpty();
    }

    /**
     * Whether the embedded PostgreSQL is needed. The embedded Keycloak keeps its data there, even if the market's
     * database is external.
     */
    boolean embedsPostgres() {
        return embedsDatabase() || embedsKeycloak();
    }

    /**
     * Claims the directory for the demo or for a real installation. The demo's passwords are public, so one directory
     * is never used for both.
     */
    void useAs(boolean demo) throws IOException {
        requireWhole();
        if (has("secrets/" + NEXT_KEY)) {
            throw new LaunchFailure("A change of the offer key in " + data + " did not finish. Run rotate-key again.");
        }
        if (hasData() && demo != isDemo()) {
            throw new LaunchFailure(data
                    + (demo
                            ? " holds a real installation. Start it with serve."
                            : " holds the demo. Give serve a directory of its own."));
        }
        if (demo && !(embedsDatabase() && embedsKeycloak())) {
            throw new LaunchFailure(
                    "The demo runs only on its own PostgreSQL and Keycloak. Unset headroom.database.url and headroom.keycloak.url.");
        }
        if (!demo) {
            data.mark(REAL);
        }
    }

    @Override
    public void close() throws IOException {
        if (data.isHeld()) {
            postgres.stop();
        }
        data.close();
    }

    private boolean embedsDatabase() {
        return settings.get("database.url").isEmpty();
    }

    private DatabaseLogin existing(String user, String password) {
        if (settings.require("database.owner", "database.url")
                .equals(settings.require("database.username", "database.url"))) {
            throw new LaunchFailure(
                    "headroom.database.username must not be the owner, who could rewrite the audit trail. See docs/operations.md.");
        }
        return new DatabaseLogin(
                settings.get("database.url").orElseThrow(),
                settings.require(user, "database.url"),
                settings.require(password, "database.url"));
    }

    private void requireWhole() {
        if (has(RESTORING)) {
            throw new LaunchFailure("A restore into " + data + " did not finish. Run it again.");
        }
    }

    private void requireData() {
        requireWhole();
        if (!hasData()) {
            throw new LaunchFailure("There is no installation in " + data + ". Give its directory with --data.");
        }
    }

    private boolean hasData() {
        return has(REAL) || postgres.holdsData();
    }

    private boolean has(String name) {
        return Files.exists(data.resolve(name));
    }
}
