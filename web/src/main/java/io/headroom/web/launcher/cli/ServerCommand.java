package io.headroom.web.launcher.cli;

import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.launcher.services.Launcher;
import io.headroom.web.launcher.services.ServerProcess;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The base class of the commands that start, back up or restore an installation. A failure prints one message and exits
 * with status 1.
 */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class ServerCommand implements Callable<Integer> {
    static final String USUAL_DATA = "${sys:user.home}/.headroom";
    static final String DATA = "Where the installation is kept. Default: .headroom in your home directory.";

    @Spec
    CommandSpec spec;

    abstract void run(PrintWriter out) throws IOException, SQLException, InterruptedException;

    @Override
    public Integer call() throws InterruptedException {
        try {
            run(spec.commandLine().getOut());
            return 0;
        } catch (LaunchFailure failure) {
            spec.commandLine().getErr().println(failure.getMessage());
        } catch (IOException | SQLException failure) {
            spec.commandLine().getErr().println("The " + spec.name() + " failed: " + failure);
        }
        return 1;
    }

    /** The source to run in dev mode, or null for the packaged application. */
    @Nullable
    Path checkout() {
        return null;
    }

    void launch(Path data, int port, Launcher.@Nullable Administrator administrator) throws InterruptedException {
        if (port < 1 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port must be from 1 to 65535, not " + port);
        }
        new Launcher(
                        new ServerProcess(Path.of(System.getProperty("headroom.library", "web/target")), checkout()),
                        data,
                        port,
                        administrator,
                        spec.commandLine().getOut())
                .run();
    }
}
