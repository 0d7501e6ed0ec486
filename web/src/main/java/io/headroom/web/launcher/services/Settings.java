package io.headroom.web.launcher.services;

import io.headroom.web.platform.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads an installation's settings from its headroom.properties file. An environment variable overrides the file: for
 * example, {@code HEADROOM_SMTP_HOST} overrides {@code headroom.smtp.host}.
 */
final class Settings {
    static final String FILE = "headroom.properties";

    /** The settings that the launcher passes on for the application itself to read. */
    private static final Set<String> PASSED_ON = Set.of(
            "smtp.host",
            "smtp.port",
            "smtp.from",
            "smtp.username",
            "smtp.password",
            "smtp.starttls",
            "requests-a-minute",
            "proxies");

    private static final Set<String> OWN = Set.of(
            "address",
            "host",
            "java-options",
            "keycloak.url",
            "keycloak.admin",
            "keycloak.admin-password",
            "database.url",
            "database.username",
            "database.password",
            "database.owner",
            "database.owner-password");

    private static final Pattern BACKSLASH = Pattern.compile("\\\\([\\\\:=#! ]|u\\p{XDigit}{4})?");

    private final Properties written = new Properties();

    Settings(Path directory) throws IOException {
        Path file = directory.resolve(FILE);
        if (Files.exists(file)) {
            written.load(new StringReader(keepBackslashes(TextFile.decode(Files.readAllBytes(file)))));
        }
        for (String name : written.stringPropertyNames()) {
            if (Stream.concat(PASSED_ON.stream(), OWN.stream()).noneMatch(known -> name.equals("headroom." + known))) {
                throw new LaunchFailure(
                        "There is no setting " + name + ", which is in " + file + ". See docs/operations.md.");
            }
        }
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(System.getenv(variable(name)))
                .or(() -> Optional.ofNullable(written.getProperty("headroom." + name)))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    String require(String name, String because) {
        return get(name)
                .orElseThrow(() ->
                        new LaunchFailure("Set headroom." + name + " too, since headroom." + because + " is set."));
    }

    /**
     * Reads a setting that is a URL, and removes any trailing slash. Passwords are sent to the URL, so it must use TLS
     * unless it is on loopback.
     */
    Optional<String> address(String name) {
        Optional<String> address = get(name).map(value -> value.replaceFirst("/$", ""));
        String path = name.equals("address") ? "" : "(/[\\w-]+)*";
        if (address.filter(value ->
                        !value.matches("(https://[\\w.-]+|http://(127\\.0\\.0\\.1|localhost))(:\\d{1,5})?" + path))
                .isPresent()) {
            throw new LaunchFailure(
                    "headroom." + name + " must be like https://market.example, or on 127.0.0.1, not " + address.get());
        }
        return address;
    }

    Map<String, String> forApplication() {
        Map<String, String> environment = new HashMap<>();
        PASSED_ON.forEach(name -> get(name)
                .ifPresent(value -> environment.put(
                        variable(name),
                        // A password that is only an expression, like ${SMTP_PASSWORD}, still names a variable.
                        name.endsWith("password") && !value.matches("\\$\\{[\\w.]+}") ? Verbatim.of(value) : value)));
        return environment;
    }

    /**
     * A properties file drops a backslash that escapes nothing, and reads some as control characters. In a password, such a
     * backslash is meant. Those that escape a backslash, a separator or a Unicode character are still escapes.
     */
    private static String keepBackslashes(String file) {
        return file.lines()
                .map(line -> !line.matches("\\s*[\\w.-]+password[\\s=:].*")
                        ? line
                        : BACKSLASH
                                .matcher(line)
                                .replaceAll(found ->
                                        Matcher.quoteReplacement(found.group(1) == null ? "\\\\" : found.group())))
                .collect(Collectors.joining("\n"));
    }

    private static String variable(String name) {
        return "HEADROOM_" + name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
