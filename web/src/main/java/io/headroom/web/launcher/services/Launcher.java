package io.headroom.web.launcher.services;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.RandomText;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Starts an installation's services and keeps them running until it is interrupted. It restarts any service that dies,
 * and stops all of them when it exits.
 */
public final class Launcher {
    public static final String NO_ADDRESS = "administrator@headroom.invalid";

    private static final String EMAIL = "HEADROOM_ADMINISTRATOR_EMAIL";
    private static final String LINK = "HEADROOM_ADMINISTRATOR_LINK";

    /**
     * The person who is given a link to choose a password, if there is no administrator yet or {@code anyway} is set.
     *
     * @param email the person's address, or null to use the address that was given the last link
     */
    public record Administrator(@Nullable String email, boolean anyway) {}

    private final ServerProcess server;
    private final Path dataPath;
    private final int port;
    private final @Nullable Administrator administrator;
    private final PrintWriter out;
    private final long started = System.nanoTime();
    private volatile boolean stopping;

    /** Creates a launcher. A null administrator means that it starts the demo. */
    public Launcher(
            ServerProcess server, Path dataPath, int port, @Nullable Administrator administrator, PrintWriter out) {
        this.server = server;
        this.dataPath = dataPath;
        this.port = port;
        this.administrator = administrator;
        this.out = out;
    }

    @SuppressWarnings("MustBeClosedChecker") // The shutdown hook stops the services, in their order.
    public void run() throws InterruptedException {
        try {
            Installation installation = Installation.hold(dataPath);
            installation.useAs(administrator == null);
            ChildProcess application = new ChildProcess("Headroom", installation.data);
            ChildProcess keycloak = new ChildProcess("Keycloak", installation.data);
            application.stopOrphan();
            keycloak.stopOrphan();
            installation.postgres.stopOrphan();
            Addresses addresses = Addresses.of(installation, port);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(application, keycloak, installation.postgres)));
            start(installation, addresses, application, keycloak);
            while (!stopping) {
                Thread.sleep(1000);
                Stream.of(installation.postgres, keycloak, application).forEach(this::revive);
                rotateLogs(installation);
            }
        } catch (LaunchFailure | IOException | SQLException | IllegalStateException failure) {
            // Ctrl-C also reaches the child processes, and they may exit before the launcher's shutdown hook has
            // started.
            Thread.sleep(200);
            if (!stopping) {
                throw failure instanceof LaunchFailure known
                        ? known
                        : new LaunchFailure("Headroom could not start on " + dataPath, failure);
            }
        }
    }

    private void start(Installation installation, Addresses addresses, ChildProcess application, ChildProcess keycloak)
            throws IOException, SQLException, InterruptedException {
        if (installation.embedsPostgres()) {
            progress("Starting PostgreSQL in " + installation.data);
            installation.postgres.start();
        }
        URI discovery = URI.create(addresses.keycloakWithin() + Realm.PATH + "/.well-known/openid-configuration");
        startKeycloak(installation, addresses, keycloak, discovery);
        progress("Starting Headroom");
        Schema.migrate(installation.owner(), Schema.LATEST);
        Schema.grant(installation.owner(), installation.application().user());
        Map<String, String> environment = ServerProcess.environment(installation, addresses);
        String link = RandomText.next();
        if (administrator != null
                && (administrator.anyway()
                        || administrator(installation, "not invited").isEmpty())) {
            environment.put(LINK, link);
            environment.put(
                    EMAIL,
                    Optional.ofNullable(administrator.email())
                            .or(() -> administrator(installation, "link_digest is not null"))
                            .orElse(NO_ADDRESS));
        }
        server.start(application, installation, environment);
        application.awaitAnswer(server.answersWhenReady(addresses));
        if (installation.embedsKeycloak()) {
            progress("Waiting for Keycloak");
            keycloak.awaitAnswer(discovery);
        }
        if (ChildProcess.answers(discovery)) {
            new RealmUpkeep(installation, addresses.keycloakWithin(), this::progress).run();
        }
        // Remove the link from the environment, so that restarting the application cannot revive a used link.
        boolean invited = environment.remove(LINK) != null;
        if (invited) {
            application.await(() -> administrator(installation, "link_digest = '" + Digest.of(link) + "'")
                    .isPresent());
        }
        progress("Ready");
        out.printf("%nHeadroom is running at %s/%n%n", addresses.open());
        if (administrator == null) {
            Stream.of(DemoLogin.values())
                    .forEach(login -> out.printf("  %-14s %s%n", login.username(), login.description()));
            out.printf("%nThe password of each is %s. All companies and figures are fictional.%n", DemoLogin.PASSWORD);
        } else if (invited) {
            out.printf(
                    "The administrator %s chooses a password at this link. It works once, for seven days:%n  %s/invitations/%s%n%n",
                    environment.get(EMAIL), addresses.open(), link);
        }
        out.printf(
                "Health and metrics are at %s/q/health and /q/metrics.%nPress Ctrl-C to stop. Your changes are kept.%n",
                Ports.address(addresses.managementPort()));
    }

    private void startKeycloak(Installation installation, Addresses addresses, ChildProcess process, URI discovery)
            throws IOException, InterruptedException {
        String realm = Realm.json(installation, addresses.open());
        if (installation.embedsKeycloak()) {
            Keycloak keycloak = new Keycloak(installation.data, server.library().resolve("keycloak"), process);
            if (!keycloak.isInstalled()) {
                progress("Setting up Keycloak. This happens once, and takes about a minute");
                keycloak.install();
            }
            progress("Starting Keycloak");
            keycloak.start(addresses, installation.keycloakDatabase().orElseThrow(), realm, installation.isDemo());
        } else if (!ChildProcess.answers(discovery)) {
            LoginTheme.writeIn(installation.data.resolve("themes"));
            Path file = Files.writeString(installation.data.resolve("headroom-realm.json"), realm);
            progress("Keycloak does not answer at " + discovery + ". If it lacks the realm, import " + file + " now");
        }
    }

    /** The e-mail address of an administrator who meets the SQL condition, if there is such an administrator. */
    private static Optional<String> administrator(Installation installation, String condition) {
        try (Connection connection = installation.application().connect();
                Statement sql = connection.createStatement();
                ResultSet found = sql.executeQuery(
                        "select coalesce(email, '') from account where role = 'ADMINISTRATOR' and not removed and "
                                + condition)) {
            return found.next() ? Optional.of(found.getString(1)) : Optional.empty();
        } catch (IOException | SQLException failure) {
            throw new LaunchFailure("The application's role cannot read the database", failure);
        }
    }

    private void rotateLogs(Installation installation) {
        try {
            LogRotation.run(installation.data.resolve("logs"));
        } catch (IOException failure) {
            progress("The logs could not be rotated: " + failure);
        }
    }

    private void revive(Service service) {
        try {
            if (service.hasDied()) {
                Thread.sleep(500);
                if (!stopping) {
                    progress(service + " stopped, and is being started again");
                    service.restart();
                }
            }
        } catch (IOException | SQLException | RuntimeException failure) {
            progress(service + " did not start, and will be tried again: " + failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void stop(ChildProcess application, ChildProcess keycloak, Postgres postgres) {
        stopping = true;
        out.println("Stopping");
        application.stop();
        keycloak.stop();
        try {
            postgres.stop();
            out.println("Stopped");
        } catch (IOException failure) {
            out.println("PostgreSQL may still be running. The next start will stop it. " + failure);
        }
    }

    private void progress(String message) {
        out.printf("[%3d s] %s%n", Duration.ofNanos(System.nanoTime() - started).toSeconds(), message);
    }
}
