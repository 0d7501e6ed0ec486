package io.headroom.web.launcher.cli;

import io.headroom.web.launcher.backup.Reseal;
import io.headroom.web.launcher.services.Installation;
import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.launcher.services.Schema;
import io.headroom.web.platform.proof.Seal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.SQLException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code headroom rotate-key} command, which replaces the offer key of an installation that is stopped. */
@Command(
        name = "rotate-key",
        description = "Replace the offer key, and encrypt every offer and run again. Stop Headroom first.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RotateKeyCommand extends ServerCommand {
    @Option(names = "--data", paramLabel = "DIR", defaultValue = USUAL_DATA, description = DATA)
    Path data;

    @Override
    void run(PrintWriter out) throws IOException, SQLException {
        try (Installation installation = Installation.stopped(data)) {
            String secret = installation.secrets().get("offer-key");
            if (secret == null) {
                throw new LaunchFailure("secrets/offer-key is missing. Put it back from a backup.");
            }
            Schema.migrate(installation.owner(), Schema.LATEST);
            Seal old = new Seal(secret);
            Seal next = new Seal(installation.nextKey(old::nextSecret));
            Reseal.run(installation.owner(), installation.application().user(), old, next);
            installation.useNextKey();
            out.println(
                    "The offer key is replaced. Copy secrets/offer-key to any other instance, and take a new backup.");
            out.println("Earlier backups still hold the old key, and the offers that it opens.");
        }
    }
}
