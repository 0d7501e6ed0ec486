package io.headroom.web.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guard;
import io.headroom.web.platform.access.Guarded;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A route, as the compiled classes declare it. */
public record Route(String method, String template, Action action, String takes) {
    private static final Path CLASSES = Path.of("target/classes");

    public static final List<Route> ALL = resources().stream()
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .flatMap(method -> of(method).stream())
            .sorted(Comparator.comparing(Route::template).thenComparing(Route::method))
            .toList();

    public boolean isApi() {
        return Guard.isApi(template);
    }

    /** A parameter that is not given is 0, which no record has. */
    public String path(Map<String, Object> values) {
        return Pattern.compile("\\{(\\w+)[^}]*}")
                .matcher(template)
                .replaceAll(
                        found -> found.group(1).equals("format") ? "csv" : "" + values.getOrDefault(found.group(1), 0));
    }

    /** The classes that mention an annotation of Jakarta REST. Reading their bytes is much quicker than loading every class. */
    private static List<Class<?>> resources() {
        List<Class<?>> resources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(CLASSES)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                if (Files.readString(file, ISO_8859_1).contains("Ljakarta/ws/rs/")) {
                    resources.add(Class.forName(
                            CLASSES.relativize(file)
                                    .toString()
                                    .replace('/', '.')
                                    .replaceFirst("\\.class$", ""),
                            false,
                            Route.class.getClassLoader()));
                }
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
        return resources;
    }

    private static Optional<Route> of(Method method) {
        jakarta.ws.rs.Path path = method.getAnnotation(jakarta.ws.rs.Path.class);
        Consumes consumes = method.getAnnotation(Consumes.class);
        return Stream.of(method.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .findFirst()
                .map(verb -> new Route(
                        verb.value(),
                        "/" + (path == null ? "" : path.value()),
                        method.getAnnotation(Guarded.class).value(),
                        consumes == null ? "" : consumes.value()[0]));
    }
}
