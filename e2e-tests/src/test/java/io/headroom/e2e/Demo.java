package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code ./headroom demo}, run as a user runs it. */
final class Demo {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path DATA = TARGET.resolve("demo data " + System.nanoTime());
    private static Demo running;

    final int port;
    private final Path output;
    private final Process launcher;

    Demo(int port, Path data) {
        this.port = port;
        try {
            output = Files.createTempFile(TARGET, "demo", ".log");
            launcher = new ProcessBuilder(
                            Path.of("../headroom").toAbsolutePath().toString(),
                            "demo",
                            "--port",
                            "" + port,
                            "--data",
                            data.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The demo that the journeys share. It starts when first needed, and always on the same data. */
    static synchronized Demo shared() {
        if (running == null || !running.launcher.isAlive()) {
            Demo demo = new Demo(freePort(), DATA);
            Runtime.getRuntime().addShutdownHook(new Thread(demo::stop));
            running = demo.ready();
        }
        return running;
    }

    static Path data() {
        return DATA;
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    String printed() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The application, Keycloak and PostgreSQL, which is not the launcher's child. */
    List<ProcessHandle> services() throws IOException {
        long postgres = Long.parseLong(
                Files.readAllLines(DATA.resolve("postgres/postmaster.pid")).get(0));
        return Stream.concat(launcher.descendants(), ProcessHandle.of(postgres).stream())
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

    private Demo ready() {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(8);
        while (!printed().contains("Press Ctrl-C")) {
            assertThat(launcher.isAlive() && System.nanoTime() < deadline)
                    .as("the demo starts: %s", printed())
                    .isTrue();
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(250));
        }
        return this;
    }
}
