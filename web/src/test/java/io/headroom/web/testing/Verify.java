package io.headroom.web.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.launcher.cli.Headroom;
import io.headroom.web.platform.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs {@code headroom verify} as a user would. */
public final class Verify {
    private Verify() {}

    /** Checks the exit status, and returns what was printed. A JSON argument is saved to a file first. */
    public static String exits(int expected, Object... arguments) {
        StringWriter out = new StringWriter();
        String[] line = Stream.concat(
                        Stream.of("verify"),
                        Stream.of(arguments)
                                .map(argument ->
                                        argument instanceof JsonNode json ? saved(Json.indented(json)) : argument))
                .map(Object::toString)
                .toArray(String[]::new);

        assertThat(Headroom.run(new PrintWriter(out), new PrintWriter(out), line))
                .as(out.toString())
                .isEqualTo(expected);
        return out.toString();
    }

    public static Path saved(String text) {
        try {
            return Files.writeString(Files.createTempFile(Path.of("target"), "verify", ".json"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
