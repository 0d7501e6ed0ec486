package io.headroom.web.launcher.cli;

import io.headroom.web.launcher.backup.Restore;
import io.headroom.web.launcher.services.Installation;
import io.headroom.web.launcher.services.LaunchFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code headroom restore} command, which creates an installation from a backup. It never overwrites an existing
 * installation.
 */
@Command(name = "restore", description = "Make an installation from a backup. It never overwrites one.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RestoreCommand extends ServerCommand {
    @Parameters(paramLabel = "FILE", description = "The backup.")
    Path file;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = USUAL_DATA,
            description =
                    "A new directory, or one with only headroom.properties. Default: .headroom in your home directory.")
    Path data;

    @Mixin
    PassphraseOption passphrase;

    @Override
    void run(PrintWriter out) throws IOException, SQLException {
        try (Restore backup = Restore.open(file, passphrase.read());
                Installation target = Installation.toRestore(data)) {
            if (!backup.hasLogins() && target.keycloakDatabase().isPresent()) {
                throw new LaunchFailure(
                        "This backup's logins are in an existing Keycloak. Set headroom.keycloak.url, and restore again.");
            }
            backup.into(target.owner(), target.keycloakDatabase());
            target.restored(backup.isDemo(), backup.secrets());
            if (backup.hasLogins() && target.keycloakDatabase().isEmpty()) {
                out.println(
                        "Its logins were NOT restored, since headroom.keycloak.url is set. That Keycloak must already hold them.");
            }
            out.printf("Restored. Start it with: headroom %s --data '%s'%n", backup.isDemo() ? "demo" : "serve", data);
        }
    }
}
