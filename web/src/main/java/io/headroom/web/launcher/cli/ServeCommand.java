package io.headroom.web.launcher.cli;

import io.headroom.web.launcher.services.Launcher;
import io.headroom.web.registration.account.Invitee;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * The {@code headroom serve} command, which starts a real installation. If there is no administrator yet, it prints a
 * link at which the first administrator chooses a password.
 */
@Command(
        name = "serve",
        description =
                "Start a real installation, which begins empty. Its settings are in headroom.properties in its directory.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand extends ServerCommand {
    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "Keycloak takes the next, and health and metrics the one after. Default: ${DEFAULT-VALUE}.")
    int port;

    @Option(names = "--data", paramLabel = "DIR", defaultValue = USUAL_DATA, description = DATA)
    Path data;

    @Option(
            names = "--administrator",
            paramLabel = "EMAIL",
            description = "The first administrator's address. Default: the last that was given, or "
                    + Launcher.NO_ADDRESS + ".")
    @Nullable
    String administrator;

    @Option(
            names = "--new-link",
            description =
                    "Print a link for that address even if there is an administrator, as when the only one is locked out.")
    boolean newLink;

    @Override
    void run(PrintWriter out) throws InterruptedException {
        String email = administrator == null ? null : administrator.strip().toLowerCase(Locale.ROOT);
        if (email == null ? newLink : !Invitee.isAddress(email)) {
            throw new ParameterException(
                    spec.commandLine(), "--administrator must be one address, like name@company.example");
        }
        launch(data, port, new Launcher.Administrator(email, newLink));
    }
}
