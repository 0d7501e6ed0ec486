package io.headroom.web.launcher.services;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the Quarkus application is started: its command line, its environment, and where its output goes.
 *
 * @param library holds the packaged application and Keycloak's archive
 * @param checkout the source to run in Quarkus's dev mode, or null to run the packaged application
 */
public record ServerProcess(Path library, @Nullable Path checkout) {
    /**
     * Turns off the optimising compiler. That also shrinks the code cache, to less than Quarkus needs. Only Linux knows the
     * last option.
     */
    static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages";

    /** An upload may hold prices, so it passes through the data directory, which only its owner can read. */
    private static final String TEMPORARY = "tmp";

    void start(ChildProcess process, Installation installation, Map<String, String> environment) throws IOException {
        DataDirectory.delete(installation.data.resolve(TEMPORARY));
        Files.createDirectories(installation.data.resolve(TEMPORARY));

        if (checkout == null) {
            process.start(installation.data.resolve(""), environment, packaged(installation));
        } else {
            process.printToTerminal();
            process.start(checkout, environment, devMode());
        }
    }

    /** Dev mode has no management port once it has recovered from a failed start, so there a public page is asked. */
    URI answersWhenReady(Addresses addresses) {
        return URI.create(
                checkout == null
                        ? Ports.address(addresses.managementPort()) + "/q/health/ready"
                        : Ports.address(addresses.port()));
    }

    private List<String> packaged(Installation installation) {
        // The demo turns off the optimising compiler, because a quick start matters more there than peak speed.
        // A real installation has G1, because the serial collector stops every offer while it tidies up after a large
        // upload.
        String usual = "-Xmx512m " + (installation.isDemo() ? "-XX:+UseSerialGC " + QUICK_START : "-XX:+UseG1GC");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(
                List.of(installation.settings.get("java-options").orElse(usual).split("\\s+")));
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + installation.data.resolve(TEMPORARY),
                "-Dfile.encoding=UTF-8",
                "-Djava.net.preferIPv4Stack=true",
                "-jar",
                library.resolve("quarkus-app/quarkus-run.jar").toAbsolutePath().toString()));
        return command;
    }

    private static List<String> devMode() {
        return List.of(
                "mvn",
                "--batch-mode",
                "--quiet",
                "--no-transfer-progress",
                "-Dquick",
                "--projects",
                "web",
                "--also-make",
                "-Djvm.args=-Xms1g -XX:+UseParallelGC -XX:ReservedCodeCacheSize=256m -Dfile.encoding=UTF-8 -Djava.net.preferIPv4Stack=true",
                "quarkus:dev");
    }

    static Map<String, String> environment(Installation installation, Addresses addresses) throws IOException {
        DatabaseLogin database = installation.application();
        Map<String, String> environment = installation.settings.forApplication();
        environment.putAll(Map.of(
                "QUARKUS_HTTP_HOST",
                        installation.isDemo()
                                ? Ports.LOOPBACK
                                : installation.settings.get("host").orElse(Ports.LOOPBACK),
                "QUARKUS_HTTP_PORT", "" + addresses.port(),
                "QUARKUS_MANAGEMENT_PORT", "" + addresses.managementPort(),
                "QUARKUS_DATASOURCE_JDBC_URL", database.url(),
                "QUARKUS_DATASOURCE_USERNAME", database.user(),
                "QUARKUS_DATASOURCE_PASSWORD", Verbatim.of(database.password()),
                "QUARKUS_OIDC_CREDENTIALS_SECRET", installation.secret("oidc-client"),
                "QUARKUS_KEYCLOAK_ADMIN_CLIENT_CLIENT_SECRET", installation.secret("users-client")));
        environment.putAll(Map.of(
                "HEADROOM_ADDRESS",
                addresses.open(),
                "HEADROOM_TLS",
                "" + addresses.isTls(),
                "HEADROOM_KEYCLOAK_URL",
                addresses.keycloak(),
                "HEADROOM_KEYCLOAK_WITHIN",
                addresses.keycloakWithin(),
                "HEADROOM_OFFER_KEY",
                installation.secret("offer-key"),
                "HEADROOM_DEMO",
                "" + installation.isDemo(),
                "QUARKUS_HTTP_BODY_UPLOADS_DIRECTORY",
                installation.data.resolve(TEMPORARY).toString(),
                "HEADROOM_PREPARE_EVERY",
                installation.isDemo() ? "off" : "1s"));
        return environment;
    }
}
