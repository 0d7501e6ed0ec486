package io.headroom.web.cli;

import io.headroom.web.embedded.DemoLauncher;
import io.headroom.web.embedded.LaunchFailure;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Start Headroom on this computer with a fictional market. Ctrl-C stops it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DemoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", defaultValue = "8080", description = "Default: ${DEFAULT-VALUE}.")
    int port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${sys:headroom.home}/.headroom/demo",
            description = "Where the data is kept. Default: .headroom/demo beside the script.")
    Path data;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 1 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port must be from 1 to 65535, not " + port);
        }
        try {
            new DemoLauncher(
                            Path.of(System.getProperty("headroom.home", "."), "web", "target"),
                            data,
                            port,
                            spec.commandLine().getOut())
                    .run();
            return 0;
        } catch (LaunchFailure failure) {
            spec.commandLine().getErr().println(failure.getMessage());
            return 1;
        }
    }
}
