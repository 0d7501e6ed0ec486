package io.headroom.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@code headroom demo} or {@code headroom serve}, run as a user runs it. */
final class Demo {
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path SCRIPT = Path.of("../headroom").toAbsolutePath();
    private static Demo running;

    final int port;
    final Path data;
    final Map<String, String> settings = new HashMap<>();
    private final List<String> command;
    private Path output;
    private Process launcher;

    /** The command is a script, "demo" or "serve", and any options. */
    Demo(int port, Path data, Object... command) {
        this.port = port;
        this.data = data;
        this.command = Stream.concat(Stream.of(command), Stream.of("--port", port, "--data", data))
                .map(Object::toString)
                .toList();
    }

    /** The demo that the journeys share. It starts when first needed, and always on the same data. */
    static synchronized Demo shared() {
        if (running == null) {
            running = fresh();
            SetUpKeycloak.copyInto(running.data);
            SetUpKeycloak.keep(running.start().data);
        }
        return running.launcher != null && running.launcher.isAlive() ? running : running.start();
    }

    static Demo fresh() {
        return new Demo(freePort(), TARGET.resolve("demo data " + System.nanoTime()), SCRIPT, "demo");
    }

    /** A demo with the heap and the compiler of a real installation. {@code -Dserver.options} adds options, such as a profiler's. */
    static Demo forBenchmark(String options) {
        Demo demo = fresh();
        SetUpKeycloak.copyInto(demo.data);
        demo.settings.put(
                "HEADROOM_JAVA_OPTIONS",
                "-Xmx512m -XX:+UseG1GC -Dheadroom.reminders.every=off " + options + " "
                        + System.getProperty("server.options", ""));
        return demo;
    }

    static Path data() {
        return shared().data;
    }

    /** The first of three in a row, below those that the system hands out by itself. */
    static int freePort() {
        return new SecureRandom()
                .ints(100, 20_000, 32_000)
                .filter(first -> IntStream.range(first, first + 3).allMatch(Demo::isFree))
                .findFirst()
                .orElseThrow();
    }

    /** Runs a command of the script to its end, and gives its status and what it printed. */
    static String run(Object... command) {
        return runWith(Map.of(), command);
    }

    static String runWith(Map<String, String> settings, Object... command) {
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).redirectErrorStream(true);
            builder.environment().putAll(settings);
            Process process = builder.start();
            String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
            return process.onExit().join().exitValue() + ": " + printed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(10);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() < deadline).as(what).isTrue();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
    }

    Demo launch() {
        try {
            output = Files.createTempFile(TARGET, "demo", ".log");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
            builder.environment().putAll(settings);
            launcher = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        return this;
    }

    Demo start() {
        launch();
        await("it starts", () -> !launcher.isAlive() || printed().contains("Press Ctrl-C"));
        assertThat(printed()).contains("Press Ctrl-C");
        return this;
    }

    /** Prepares another instance of this demo, on the same database and Keycloak. */
    Demo secondInstance() throws IOException {
        Demo second = new Demo(freePort(), TARGET.resolve("second " + System.nanoTime()), SCRIPT, "serve");
        for (String secret : List.of("offer-key", "oidc-client", "users-client")) {
            Files.writeString(
                    Files.createDirectories(second.data.resolve("secrets")).resolve(secret), secret(secret));
        }
        second.settings.putAll(Map.of(
                "HEADROOM_JAVA_OPTIONS",
                "-Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1",
                "HEADROOM_KEYCLOAK_URL",
                "http://127.0.0.1:" + (port + 1),
                "HEADROOM_DATABASE_URL",
                databaseUrl(),
                "HEADROOM_DATABASE_OWNER",
                "headroom",
                "HEADROOM_DATABASE_OWNER_PASSWORD",
                secret("postgres-headroom"),
                "HEADROOM_DATABASE_USERNAME",
                "headroom_app",
                "HEADROOM_DATABASE_PASSWORD",
                secret("postgres-headroom_app")));
        return second;
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    /** Whether the launcher has finished starting, and the application, its database and Keycloak all answer. */
    boolean isHealthy() {
        try {
            return printed().contains("Press Ctrl-C")
                    && new Session("http://127.0.0.1:" + (port + 2))
                                    .get("/q/health")
                                    .statusCode()
                            == 200
                    && new Session("http://127.0.0.1:" + (port + 2))
                                    .get("/q/health/well")
                                    .statusCode()
                            == 200;
        } catch (IllegalStateException noAnswer) {
            return false;
        }
    }

    String printed() {
        return read(output);
    }

    String secret(String name) {
        return read(data.resolve("secrets/" + name));
    }

    String databaseUrl() {
        return "jdbc:postgresql://127.0.0.1:"
                + read(data.resolve("postgres/postmaster.pid")).lines().toList().get(3) + "/headroom";
    }

    /** The first column of each row. */
    List<String> query(String sql) {
        try (Connection connection =
                        DriverManager.getConnection(databaseUrl(), "headroom", secret("postgres-headroom"));
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** "headroom", "keycloak" or "postgres/postmaster", with the processes that it started. */
    List<ProcessHandle> service(String name) {
        return ProcessHandle.of(Long.parseLong(read(data.resolve(name + ".pid")).split("\\s", -1)[0])).stream()
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .toList();
    }

    List<ProcessHandle> services() {
        return Stream.of("headroom", "keycloak", "postgres/postmaster")
                .flatMap(name -> service(name).stream())
                .toList();
    }

    int exitStatus() {
        return launcher.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
    }

    void stop() {
        launcher.destroy();
        exitStatus();
    }

    void kill() {
        launcher.destroyForcibly();
        exitStatus();
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
