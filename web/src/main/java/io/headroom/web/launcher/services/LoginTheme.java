package io.headroom.web.launcher.services;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Installs the theme that makes Keycloak's login pages look like Headroom's own. */
final class LoginTheme {
    private static final List<String> FILES =
            List.of("theme.properties", "footer.ftl", "messages/messages_en.properties", "resources/css/headroom.css");

    private LoginTheme() {}

    /**
     * Writes the theme to a folder named {@code headroom}, in the layout that Keycloak's {@code themes} folder expects.
     */
    static void writeIn(Path themes) throws IOException {
        Path login = themes.resolve("headroom/login");
        for (String file : FILES) {
            copy("/keycloak/login/" + file, login.resolve(file));
        }
        copy("/META-INF/resources/assets/icon.svg", login.resolve("resources/img/icon.svg"));
    }

    private static void copy(String resource, Path file) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        try (InputStream in = requireNonNull(LoginTheme.class.getResourceAsStream(resource))) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
