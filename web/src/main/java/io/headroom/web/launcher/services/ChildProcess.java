package io.headroom.web.launcher.services;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process that the launcher starts, with its own log and pid file. If the launcher is killed, the pid file lets the
 * next launcher stop the process that was left running.
 */
final class ChildProcess implements Service {
    static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final Duration START_LIMIT = Duration.ofMinutes(10);
    private static final int STOP_SECONDS = 20;

    private final String name;
    private final Path log;
    private final Path pidFile;
    private @Nullable Process process;
    private boolean stopped;
    private boolean toTerminal;
    private Path directory = Path.of("");
    private Map<String, String> environment = Map.of();
    private List<String> command = List.of();

    /** The process's descendants when it was last seen alive. They cannot be looked up once their parent has died. */
    private List<ProcessHandle> descendants = List.of();

    ChildProcess(String name, DataDirectory data) {
        this.name = name;
        this.log = data.resolve("logs/" + name.toLowerCase(Locale.ROOT) + ".log");
        this.pidFile = data.resolve(name.toLowerCase(Locale.ROOT) + ".pid");
    }

    /** Sends the process's output to the terminal in place of its log. */
    synchronized void printToTerminal() {
        toTerminal = true;
    }

    synchronized void start(Path directory, Map<String, String> environment, List<String> command) throws IOException {
        if (stopped) {
            throw new LaunchFailure("Stopped before " + name + " started.");
        }
        this.directory = directory;
        this.environment = environment;
        this.command = command;
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(toTerminal ? Redirect.INHERIT : Redirect.appendTo(log.toFile()));
        builder.environment()
                .keySet()
                .removeIf(key -> key.startsWith("KC_") || key.startsWith("QUARKUS_") || key.startsWith("HEADROOM_"));
        builder.environment().putAll(environment);
        process = builder.start();
        Files.writeString(pidFile, process.pid() + " " + startedAt(process.toHandle()));
    }

    /** Waits for a one-off command to exit, and fails unless the command succeeded. */
    void awaitSuccess() throws InterruptedException {
        if (requireNonNull(process).waitFor() != 0) {
            throw failure("could not be set up");
        }
    }

    void awaitAnswer(URI address) throws InterruptedException {
        await(() -> answers(address));
    }

    void await(BooleanSupplier ready) throws InterruptedException {
        long deadline = System.nanoTime() + START_LIMIT.toNanos();
        while (!ready.getAsBoolean()) {
            requireAlive();
            if (System.nanoTime() > deadline) {
                throw failure("did not start within " + START_LIMIT.toMinutes() + " minutes");
            }
            Thread.sleep(200);
        }
    }

    @Override
    public synchronized boolean hasDied() {
        if (process != null && process.isAlive()) {
            descendants = process.descendants().toList();
        }
        return process != null && !process.isAlive();
    }

    @Override
    public synchronized void restart() throws IOException {
        descendants.forEach(ChildProcess::end);
        start(directory, environment, command);
    }

    @Override
    public String toString() {
        return name;
    }

    private void requireAlive() {
        if (!requireNonNull(process).isAlive()) {
            throw failure("stopped");
        }
    }

    /**
     * Stops a process left running by an earlier launcher.
     */
    void stopOrphan() throws IOException {
        recorded().ifPresent(ChildProcess::end);
    }

    /** Finds the process that the pid file names, if it is still running. Its start time tells it from another that has reused its pid. */
    Optional<ProcessHandle> recorded() throws IOException {
        Matcher recorded =
                Pattern.compile("(\\d+) (\\d+)").matcher(Files.exists(pidFile) ? Files.readString(pidFile) : "");

        return recorded.matches()
                ? ProcessHandle.of(Long.parseLong(recorded.group(1)))
                        .filter(handle -> Math.abs(startedAt(handle) - Long.parseLong(recorded.group(2))) <= 2)
                : Optional.empty();
    }

    synchronized void stop() {
        stopped = true;
        if (process != null) {
            end(process.toHandle());
        }
    }

    private static void end(ProcessHandle handle) {
        List<ProcessHandle> family =
                Stream.concat(handle.descendants(), Stream.of(handle)).toList();
        family.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(family.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, STOP_SECONDS, TimeUnit.SECONDS)
                .join();
        family.forEach(ProcessHandle::destroyForcibly);
    }

    private static long startedAt(ProcessHandle handle) {
        return handle.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    static boolean answers(URI address) {
        return CLIENT.sendAsync(
                        HttpRequest.newBuilder(address)
                                .timeout(Duration.ofSeconds(30))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .handle((answer, failure) -> failure == null && answer.statusCode() == 200)
                .join();
    }

    private LaunchFailure failure(String what) {
        return new LaunchFailure(name + " " + what + (toTerminal ? ". Its output is above." : ". Its log is " + log));
    }
}
