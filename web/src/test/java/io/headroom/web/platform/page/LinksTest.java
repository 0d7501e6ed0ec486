package io.headroom.web.platform.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.LinkCheck;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks addresses against the routes without drawing a page. {@link LinkCheck} also checks each page that a test opens. */
class LinksTest {
    private static final Map<Class<?>, Object> SAMPLES = Map.of(long.class, 1L, int.class, 1, String.class, "x");
    private static final Pattern ADDRESS =
            Pattern.compile("(\\{#[\\w/]*backToAuction [^}]*path=)?(?:\"(/[a-z][^\"]*)\"|'(/[a-z][^']*)')");

    @Test
    void everyLinkLeadsToARoute() throws ReflectiveOperationException {
        List<String> paths = new ArrayList<>();
        for (Method method : Links.class.getDeclaredMethods()) {
            if (SAMPLES.keySet().containsAll(List.of(method.getParameterTypes()))) {
                paths.add(method.invoke(
                                null,
                                Stream.of(method.getParameterTypes())
                                        .map(SAMPLES::get)
                                        .toArray())
                        .toString());
            }
        }
        assertThat(paths)
                .hasSizeGreaterThan(50)
                .doesNotHaveDuplicates()
                .allMatch(path -> LinkCheck.isServed("GET", path));
    }

    @Test
    void everyAddressInATemplateLeadsToARoute() throws IOException {
        List<String> addresses = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/templates"))) {
            for (Path template : files.filter(Files::isRegularFile).toList()) {
                for (String address : addressesIn(Files.readString(template))) {
                    addresses.add(address);
                    if (!LinkCheck.isServed("GET", address) && !LinkCheck.isServed("POST", address)) {
                        broken.add(template + ": " + address);
                    }
                }
            }
        }
        assertThat(addresses).hasSizeGreaterThan(200);
        assertThat(broken).isEmpty();
    }

    @Test
    void aMisspeltAddressOrTheWrongMethodIsNotServed() {
        assertThat(LinkCheck.isServed("GET", "/auctions/1/queue?page=2")).isTrue();
        assertThat(LinkCheck.isServed("GET", "/auctions/1/queues")).isFalse();
        assertThat(LinkCheck.isServed("POST", "/auctions/1/queue")).isFalse();
    }

    /** Each quoted text that starts with a slash, with 1 for every value that the template fills in. */
    private static List<String> addressesIn(String template) {
        return ADDRESS.matcher(template)
                .results()
                .map(found -> (found.group(1) == null ? "" : "/auctions/1")
                        + Objects.requireNonNullElse(found.group(2), found.group(3)))
                // What a template adds to an address only sometimes is checked on the drawn page.
                .map(address -> address.replaceAll("\\{#if.*|\\{path .*", "").replaceAll("\\{[^}]*}|%s|(?<=./)$", "1"))
                .toList();
    }
}
