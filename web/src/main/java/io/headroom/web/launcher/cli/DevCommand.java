package io.headroom.web.launcher.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code headroom dev} command, which runs the demo from a checkout's source, so that an edit shows at the next request. */
@Command(
        name = "dev",
        description =
                "Start the demo in Quarkus's dev mode, so that an edit shows at the next request. It needs a checkout.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DevCommand extends ServerCommand {
    @Option(names = "--port", paramLabel = "N", defaultValue = "8080", description = "Default: ${DEFAULT-VALUE}.")
    int port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${sys:headroom.home}/.headroom/dev",
            description = "Where the data is kept. Default: .headroom/dev beside the script.")
    Path data;

    @Override
    Path checkout() {
        return Path.of(System.getProperty("headroom.home", "."));
    }

    @Override
    void run(PrintWriter out) throws InterruptedException {
        launch(data, port, null);
    }
}
