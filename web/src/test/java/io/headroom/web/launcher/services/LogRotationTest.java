package io.headroom.web.launcher.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogRotationTest {
    @Test
    void aServiceGoesOnWritingWhileOnlyTheLastFiveLogsAreKept(@TempDir Path logs) throws IOException {
        Path log = logs.resolve("headroom.log");

        try (OutputStream service = Files.newOutputStream(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (int round = 1; round <= 7; round++) {
                service.write(new byte[(int) LogRotation.MOST_BYTES + round]);
                LogRotation.run(logs);
            }
            service.write('x');
            LogRotation.run(logs);
        }

        assertThat(log).hasContent("x");
        assertThat(logs.resolve("headroom.log.1")).hasSize(LogRotation.MOST_BYTES + 7);
        assertThat(logs.resolve("headroom.log.5")).hasSize(LogRotation.MOST_BYTES + 3);
        assertThat(logs.resolve("headroom.log.6")).doesNotExist();
    }
}
