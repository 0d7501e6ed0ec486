package io.headroom.web.embedded;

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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A process of ours, with a log and a pid file. The pid file lets a later start stop what a killed launcher left. */
final class Child {
    private static final Duration START_LIMIT = Duration.ofMinutes(10);
    private static final int STOP_SECONDS = 20;

    private final String name;
    private final Path log;
    private final Path pidFile;
    private @Nullable Process process;
    private boolean stopped;

    Child(String name, DataDirectory data) {
        this.name = name;
        this.log = data.resolve("logs/" + name.toLowerCase(Locale.ROOT) + ".log");
        this.pidFile = data.resolve(name.toLowerCase(Locale.ROOT) + ".pid");
    }

    synchronized void start(Path directory, Map<String, String> environment, List<String> command) throws IOException {
        if (stopped) {
            throw new LaunchFailure("Stopped before " + name + " started.");
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(key -> key.startsWith("KC_") || key.startsWith("QUARKUS_"));
        builder.environment().putAll(environment);
        process = builder.start();
        Files.writeString(pidFile, process.pid() + " " + startedAt(process.toHandle()));
    }

    /** Waits for a command that is meant to finish. */
    void awaitSuccess() throws InterruptedException {
        if (requireNonNull(process).waitFor() != 0) {
            throw failure("could not be set up");
        }
    }

    void awaitAnswer(URI address) throws InterruptedException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        HttpRequest request =
                HttpRequest.newBuilder(address).timeout(Duration.ofSeconds(30)).build();
        long deadline = System.nanoTime() + START_LIMIT.toNanos();
        while (!answers(client, request)) {
            requireAlive();
            if (System.nanoTime() > deadline) {
                throw failure("did not start within " + START_LIMIT.toMinutes() + " minutes");
            }
            Thread.sleep(200);
        }
    }

    void requireAlive() {
        if (!requireNonNull(process).isAlive()) {
            throw failure("stopped");
        }
    }

    /** Stops the process of an earlier launcher, if it still runs. The start time tells it from a reused pid. */
    void stopOrphan() throws IOException {
        Matcher recorded =
                Pattern.compile("(\\d+) (\\d+)").matcher(Files.exists(pidFile) ? Files.readString(pidFile) : "");
        if (recorded.matches()) {
            ProcessHandle.of(Long.parseLong(recorded.group(1)))
                    .filter(handle -> Math.abs(startedAt(handle) - Long.parseLong(recorded.group(2))) <= 2)
                    .ifPresent(Child::end);
        }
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

    private static boolean answers(HttpClient client, HttpRequest request) throws InterruptedException {
        try {
            return client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    private LaunchFailure failure(String what) {
        return new LaunchFailure(name + " " + what + ". Its log is " + log);
    }
}
