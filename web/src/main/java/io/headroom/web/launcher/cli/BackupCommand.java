package io.headroom.web.launcher.cli;

import static java.util.Objects.requireNonNull;

import io.headroom.web.launcher.backup.Backup;
import io.headroom.web.launcher.services.Installation;
import io.headroom.web.launcher.services.LaunchFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code headroom backup} command, which writes an installation's data, users and secrets to one file. */
@Command(
        name = "backup",
        description = "Write an installation's data, users and offer key to one file, whether or not it is running.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BackupCommand extends ServerCommand {
    @Parameters(paramLabel = "FILE", description = "A new file.")
    Path file;

    @Option(names = "--data", paramLabel = "DIR", defaultValue = USUAL_DATA, description = DATA)
    Path data;

    @Mixin
    PassphraseOption passphrase;

    @Override
    void run(PrintWriter out) throws IOException, SQLException {
        if (Files.exists(file)
                || !Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new LaunchFailure(file + " must be a new file, in a directory that exists.");
        }
        String secret = passphrase.read();
        try (Installation installation = Installation.visit(data)) {
            long rows = Backup.write(
                    file,
                    secret,
                    installation.isDemo(),
                    installation.secrets(),
                    installation.owner(),
                    installation.keycloakDatabase());
            out.printf(
                    Locale.UK,
                    "Wrote %s, with %,d rows of the market. %s%n",
                    file,
                    rows,
                    secret == null
                            ? "Keep it safe: whoever has it can read every offer."
                            : "It is encrypted, and cannot be restored without its passphrase.");
            if (installation.keycloakDatabase().isEmpty()) {
                out.println("It has the users' roles and companies, but NOT their logins. Back up your Keycloak too.");
            }
        }
    }
}
