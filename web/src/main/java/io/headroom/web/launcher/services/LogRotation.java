package io.headroom.web.launcher.services;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** Keeps the services' logs from filling the disk. Each service holds its log open to append, so the log is copied and then emptied. */
final class LogRotation {
    static final long MOST_BYTES = 20L << 20;
    private static final int KEPT = 5;

    private LogRotation() {}

    /** Moves each log that is too large to NAME.log.1, and that to NAME.log.2, and so on. */
    static void run(Path logs) throws IOException {
        try (Stream<Path> files = Files.list(logs)) {
            for (Path log :
                    files.filter(file -> file.toString().endsWith(".log")).toList()) {
                if (Files.size(log) > MOST_BYTES) {
                    rotate(log);
                }
            }
        }
    }

    private static void rotate(Path log) throws IOException {
        for (int age = KEPT - 1; age > 0; age--) {
            if (Files.exists(Path.of(log + "." + age))) {
                Files.move(
                        Path.of(log + "." + age), Path.of(log + "." + (age + 1)), StandardCopyOption.REPLACE_EXISTING);
            }
        }

        Files.copy(log, Path.of(log + ".1"));
        Files.write(log, new byte[0]);
    }
}
