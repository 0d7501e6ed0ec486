package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps the unpacked and built Keycloak from one run of the journeys to the next. Its realm and users are in the database,
 * so each run still starts with new ones. The launcher ignores a copy of another version.
 */
final class SetUpKeycloak {
    private static final Path KEPT = Path.of("../.headroom/journeys").toAbsolutePath();

    private SetUpKeycloak() {}

    static void copyInto(Path data) {
        for (Path keycloak : keycloaksIn(KEPT)) {
            // The launcher refuses a directory that has other files but no lock file.
            succeeds("mkdir", "-p", data);
            succeeds("touch", data.resolve("headroom.lock"));
            succeeds("cp", "-Rp", keycloak, data);
        }
    }

    static void keep(Path data) {
        for (Path keycloak : keycloaksIn(data)) {
            Path kept = KEPT.resolve(keycloak.getFileName());
            if (!Files.exists(kept)) {
                Path unfinished = KEPT.resolveSibling("journeys.part");
                succeeds("rm", "-rf", unfinished, KEPT);
                succeeds("mkdir", "-p", KEPT);
                succeeds("cp", "-Rp", keycloak, unfinished);
                succeeds("mv", unfinished, kept);
            }
        }
    }

    private static List<Path> keycloaksIn(Path directory) {
        try (Stream<Path> files = Files.isDirectory(directory) ? Files.list(directory) : Stream.empty()) {
            return files.filter(file -> Files.exists(file.resolve("installed"))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void succeeds(Object... command) {
        assertThat(Demo.run(command)).isEqualTo("0: ");
    }
}
