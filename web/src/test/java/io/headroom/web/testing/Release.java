package io.headroom.web.testing;

import io.headroom.web.platform.text.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files that one released commit left for later code to be checked against. See docs/developing.md. */
public record Release(Path directory) {
    public static final Path ROOT = Path.of("src/test/resources/releases");

    public static List<Release> all() {
        try (Stream<Path> directories = Files.list(ROOT)) {
            return directories.sorted().map(Release::new).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A backup of a small demo market. */
    public Path market() {
        return directory.resolve("market.zip");
    }

    /** What the release showed of that market, as gzipped JSON. */
    public Path readings() {
        return directory.resolve("readings.json.gz");
    }

    public Path openApi() {
        return directory.resolve("openapi.yaml");
    }

    /** Every route of the pages and of the API, one to a line. */
    public Path routes() {
        return directory.resolve("routes.txt");
    }

    /** An Initial pack as the public downloaded it: "json" or "xlsx". */
    public Path pack(String format) {
        return directory.resolve("pack." + format);
    }

    /** The SHA-256 and the name of each migration, one to a line. */
    public Path migrations() {
        return directory.resolve("migrations.txt");
    }

    /** The lines of {@link #migrations} for today's source. */
    public static List<String> currentMigrations() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("../persistence/src/main/resources/db/migration"))) {
            for (Path file : files.sorted().toList()) {
                lines.add(Digest.of(Files.readString(file)) + "  " + file.getFileName());
            }
        }
        return lines;
    }

    public Path bundle() {
        return directory.resolve("bundle.json");
    }

    @Override
    public String toString() {
        return directory.getFileName().toString();
    }
}
