package io.headroom.web.launcher.cli;

import io.headroom.web.launcher.services.Installation;
import io.headroom.web.launcher.services.LaunchFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code headroom status} command, which says which of an installation's processes are running. */
@Command(
        name = "status",
        description = "Say which of an installation's processes are running. Exits 0 only if all are.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StatusCommand extends ServerCommand {
    @Option(names = "--data", paramLabel = "DIR", defaultValue = USUAL_DATA, description = DATA)
    Path data;

    @Override
    void run(PrintWriter out) throws IOException {
        Map<String, Boolean> running = Installation.running(data);
        running.forEach((service, alive) -> out.printf("%-11s %s%n", service, alive ? "running" : "NOT running"));

        if (running.containsValue(false)) {
            throw new LaunchFailure("Its logs are in " + data.resolve("logs"));
        }
    }
}
