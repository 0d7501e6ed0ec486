package io.headroom.web.launcher.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Release;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A restore builds its schema from today's migrations, so it would not notice an edit. A database in use would refuse to start. */
class ReleasedMigrationsTest {
    @ParameterizedTest
    @MethodSource("io.headroom.web.testing.Release#all")
    void noReleasedMigrationIsEditedOrRemoved(Release release) throws IOException {
        assertThat(Release.currentMigrations()).containsAll(Files.readAllLines(release.migrations()));
    }
}
