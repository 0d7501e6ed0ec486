package io.headroom.web.launcher.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code headroom demo} command, which starts Headroom on this computer with a fictional market. */
@Command(name = "demo", description = "Start Headroom on this computer with a fictional market. Ctrl-C stops it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DemoCommand extends ServerCommand {
    @Option(names = "--port", paramLabel = "N", defaultValue = "8080", description = "Default: ${DEFAULT-VALUE}.")
    int port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${sys:headroom.home}/.headroom/demo",
            description = "Where the data is kept. Default: .headroom/demo beside the script.")
    Path data;

    @Override
    void run(PrintWriter out) throws InterruptedException {
        launch(data, port, null);
    }
}
