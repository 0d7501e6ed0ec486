package io.headroom.web.embedded;

import io.headroom.web.demo.DemoLogin;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Runs the demo until it is interrupted, and then leaves nothing running. */
public final class DemoLauncher {
    private final Path build;
    private final Path dataPath;
    private final int port;
    private final PrintWriter out;
    private final long started = System.nanoTime();
    private volatile boolean stopping;

    public DemoLauncher(Path build, Path dataPath, int port, PrintWriter out) {
        this.build = build.toAbsolutePath();
        this.dataPath = dataPath;
        this.port = port;
        this.out = out;
    }

    public void run() throws InterruptedException {
        try (DataDirectory data = DataDirectory.open(dataPath)) {
            Child application = new Child("Headroom", data);
            Child keycloak = new Child("Keycloak", data);
            Postgres postgres = new Postgres(data);
            application.stopOrphan();
            keycloak.stopOrphan();
            postgres.stopOrphan();
            if (!Ports.isFree(port)) {
                throw new LaunchFailure(
                        "Port " + port
                                + " is in use by another program, or is not open to this user. Stop that program, or choose another port with --port.");
            }
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(application, keycloak, postgres)));
            start(data, application, keycloak, postgres);
            while (!stopping) {
                Thread.sleep(1000);
                application.requireAlive();
                keycloak.requireAlive();
                postgres.requireAlive();
            }
        } catch (LaunchFailure | IOException | SQLException | IllegalStateException failure) {
            // Ctrl-C reaches the children too, and they may go before the launcher hears of it.
            Thread.sleep(200);
            if (!stopping) {
                throw failure instanceof LaunchFailure known
                        ? known
                        : new LaunchFailure("Headroom could not start on " + dataPath, failure);
            }
        }
    }

    private void start(DataDirectory data, Child application, Child keycloakProcess, Postgres postgres)
            throws IOException, SQLException, InterruptedException {
        progress("Starting PostgreSQL in " + data);
        postgres.start();
        Keycloak keycloak = new Keycloak(data, build.resolve("keycloak"), keycloakProcess);
        if (!keycloak.isInstalled()) {
            progress("Setting up Keycloak. This happens once, and takes about a minute");
            keycloak.install();
        }
        progress("Starting Keycloak and Headroom");
        URI realm = keycloak.start(
                Ports.prefer(port + 1),
                postgres,
                DemoRealm.json(data.secret("oidc-client"), data.secret("users-client")));
        application.start(
                data.resolve(""),
                Map.of(
                        "QUARKUS_HTTP_PORT",
                        "" + port,
                        "QUARKUS_DATASOURCE_JDBC_URL",
                        postgres.url(Postgres.HEADROOM),
                        "QUARKUS_DATASOURCE_USERNAME",
                        Postgres.HEADROOM,
                        "QUARKUS_DATASOURCE_PASSWORD",
                        postgres.password(Postgres.HEADROOM),
                        "QUARKUS_OIDC_AUTH_SERVER_URL",
                        realm.toString(),
                        "QUARKUS_OIDC_CREDENTIALS_SECRET",
                        data.secret("oidc-client"),
                        "QUARKUS_KEYCLOAK_ADMIN_CLIENT_SERVER_URL",
                        "http://" + realm.getAuthority(),
                        "QUARKUS_KEYCLOAK_ADMIN_CLIENT_CLIENT_SECRET",
                        data.secret("users-client"),
                        "HEADROOM_OFFER_KEY",
                        data.secret("offer-key"),
                        "HEADROOM_DEMO",
                        "true"),
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-Djava.net.preferIPv4Stack=true",
                        "-jar",
                        build.resolve("quarkus-app/quarkus-run.jar").toString()));
        URI address = URI.create("http://" + Ports.LOOPBACK + ":" + port + "/");
        application.awaitAnswer(address);
        progress("The fictional market is loaded. Waiting for Keycloak");
        keycloakProcess.awaitAnswer(URI.create(realm + "/.well-known/openid-configuration"));
        progress("Ready");
        out.printf("%nHeadroom is running at %s%n%n", address);
        for (DemoLogin login : DemoLogin.values()) {
            out.printf("  %-14s %s%n", login.username(), login.description());
        }
        out.printf(
                "%nThe password of each is %s. All companies and figures are fictional.%nPress Ctrl-C to stop. Your changes are kept.%n",
                DemoLogin.PASSWORD);
    }

    private void stop(Child application, Child keycloak, Postgres postgres) {
        stopping = true;
        out.println("Stopping");
        application.stop();
        keycloak.stop();
        try {
            postgres.stop();
            out.println("Stopped");
        } catch (IOException | InterruptedException failure) {
            out.println("PostgreSQL may still be running. The next start will stop it. " + failure);
        }
    }

    private void progress(String message) {
        out.printf("[%3d s] %s%n", Duration.ofNanos(System.nanoTime() - started).toSeconds(), message);
    }
}
