package io.headroom.web.launcher.cli;

import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.platform.text.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which a backup is encrypted and opened. The passphrase is in a file, since other users can see a command line. */
final class PassphraseOption {
    private static final int FEWEST_CHARACTERS = 12;

    @Option(
            names = "--passphrase-file",
            paramLabel = "FILE",
            description = "A file whose first line is the backup's passphrase.")
    @Nullable
    Path file;

    @Nullable
    String read() throws IOException {
        if (file == null) {
            return null;
        }
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new LaunchFailure("The passphrase file " + file + " cannot be read.");
        }
        String passphrase = TextFile.decode(Files.readAllBytes(file))
                .lines()
                .findFirst()
                .orElse("")
                .strip();
        if (passphrase.length() < FEWEST_CHARACTERS) {
            throw new LaunchFailure("The first line of " + file + " must be a passphrase of at least "
                    + FEWEST_CHARACTERS + " characters.");
        }
        return passphrase;
    }
}
