package io.headroom.web.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

    public Path bundle() {
        return directory.resolve("bundle.json");
    }

    @Override
    public String toString() {
        return directory.getFileName().toString();
    }
}
