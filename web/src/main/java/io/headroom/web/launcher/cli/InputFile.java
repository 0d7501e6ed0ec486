package io.headroom.web.launcher.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads a file named on the command line, and refuses it with a plain message if it is missing, unreadable or too
 * large.
 */
final class InputFile {
    private static final long MOST_BYTES = 64L << 20;

    private InputFile() {}

    /** Reads a JSON file. If the file cannot be read, throws a {@link Refusal} that says why. */
    static JsonNode json(Path file) {
        return Json.parse(TextFile.decode(bytes(file)));
    }

    static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((int) MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new Refusal("", file + " is larger than " + (MOST_BYTES >> 20) + " MB");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new Refusal("", "There is no file " + file);
        } catch (IOException unreadable) {
            throw new Refusal("", file + " cannot be read: " + unreadable.getMessage());
        }
    }
}
