package io.headroom.web.launcher.services;

import io.headroom.web.launcher.demo.DemoLogin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Installs and starts the embedded Keycloak, which is the standard distribution unpacked into the data directory. It
 * keeps its data in the embedded PostgreSQL.
 */
final class Keycloak {
    private static final String JVM =
            "-Xms128m -Xmx768m -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError " + ServerProcess.QUICK_START
                    // Otherwise logins fail on the pool's dead connections for minutes after PostgreSQL has restarted.
                    + " -Dquarkus.datasource.jdbc.foreground-validation-interval=1S"
                    + " -Djava.net.preferIPv4Stack=true -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8"
                    + " --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/java.util.concurrent=ALL-UNNAMED --add-opens=java.base/java.security=ALL-UNNAMED";

    private final DataDirectory data;
    private final Path archive;
    private final Path home;
    private final ChildProcess child;

    Keycloak(DataDirectory data, Path archives, ChildProcess child) throws IOException {
        try (Stream<Path> files = Files.list(archives)) {
            this.archive = files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .max(Comparator.naturalOrder())
                    .orElseThrow()
                    .toAbsolutePath();
        }
        this.data = data;
        this.home = data.resolve(
                archive.getFileName().toString().replace("-quarkus-dist", "").replace(".tar.gz", ""));
        this.child = child;
    }

    boolean isInstalled() {
        return Files.exists(home.resolve("installed"));
    }

    /** Unpacks and builds Keycloak once, so that later starts can use {@code --optimized}. */
    void install() throws IOException, InterruptedException {
        DataDirectory.delete(home);
        Files.createDirectories(home);
        child.start(
                home, Map.of(), List.of("tar", "-xzf", archive.toString(), "--strip-components=1", "--no-same-owner"));
        child.awaitSuccess();
        // Without the last option, Keycloak looks for the system's D-Bus.
        child.start(
                home,
                environment(),
                List.of("sh", "bin/kc.sh", "build", "--db=postgres", "--spi-storage--sssd--enabled=false"));
        child.awaitSuccess();
        Files.createFile(home.resolve("installed"));
    }

    /** Starts Keycloak, which imports the realm file only if it does not yet have a realm of that name. */
    void start(Addresses addresses, DatabaseLogin database, String realm, boolean demo) throws IOException {
        LoginTheme.writeIn(home.resolve("themes"));
        // Keycloak keeps compressed copies of a theme's files, which an upgrade would leave stale.
        DataDirectory.delete(home.resolve("data/tmp/kc-gzip-cache"));
        Files.writeString(Files.createDirectories(home.resolve("data/import")).resolve("headroom-realm.json"), realm);
        Map<String, String> environment = environment();
        environment.put("KC_DB_URL", database.url());
        environment.put("KC_DB_USERNAME", database.user());
        environment.put("KC_DB_PASSWORD", database.password());
        environment.put("HEADROOM_ADDRESS", addresses.open());
        if (demo) {
            environment.put("HEADROOM_DEMO_PASSWORD", DemoLogin.PASSWORD);
        }
        if (addresses.isTls()) {
            environment.put("KC_PROXY_HEADERS", "xforwarded");
        }
        environment.put("KC_BOOTSTRAP_ADMIN_USERNAME", "admin");
        environment.put("KC_BOOTSTRAP_ADMIN_PASSWORD", data.secret("keycloak-admin"));
        child.start(
                home,
                environment,
                List.of(
                        "sh",
                        "bin/kc.sh",
                        "start",
                        "--optimized",
                        "--import-realm",
                        "--cache=local",
                        "--http-enabled=true",
                        "--http-host=" + Ports.LOOPBACK,
                        "--http-port=" + addresses.keycloakPort(),
                        "--hostname=" + addresses.keycloak()));
    }

    private static Map<String, String> environment() {
        return new HashMap<>(Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", JVM));
    }
}
