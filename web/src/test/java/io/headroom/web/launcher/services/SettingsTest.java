package io.headroom.web.launcher.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pa$$word | pa$$word",
                "a${b}c | a${b}c",
                "a\\$b | a\\$b",
                "top\\secret\\ | top\\secret\\",
                "a\\tb\\under | a\\tb\\under",
                // These escapes, and a whole expression, worked in the release.
                "a\\\\b\\:c | a\\b:c",
                "caf\\u00e9 | café",
                "${other} | from elsewhere"
            })
    void aPasswordReachesTheApplicationAsItWasMeant(String written, String meant, @TempDir Path directory)
            throws IOException {
        Files.writeString(
                directory.resolve(Settings.FILE),
                "headroom.smtp.password=" + written + "\r\nheadroom.smtp.host=mail\r\n");
        Map<String, String> environment = new Settings(directory).forApplication();

        assertThat(environment).containsEntry("HEADROOM_SMTP_HOST", "mail");
        assertThat(new SmallRyeConfigBuilder()
                        .addDefaultInterceptors()
                        .addDiscoveredSecretKeysHandlers()
                        .withDefaultValues(Map.of(
                                "password", environment.get("HEADROOM_SMTP_PASSWORD"), "other", "from elsewhere"))
                        .build()
                        .getValue("password", String.class))
                .isEqualTo(meant);
    }
}
