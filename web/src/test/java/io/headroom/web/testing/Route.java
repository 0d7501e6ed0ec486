package io.headroom.web.testing;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guard;
import io.headroom.web.platform.access.Guarded;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A route, as the compiled classes declare it. */
public record Route(String method, String template, Action action, String takes) {
    public static final List<Route> ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.headroom.web").stream()
                    .flatMap(type -> type.getMethods().stream())
                    .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                    .map(Route::of)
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

    private static Route of(JavaMethod method) {
        return new Route(
                method.getAnnotations().stream()
                        .map(annotation -> annotation.getRawType())
                        .filter(type -> type.isAnnotatedWith(HttpMethod.class))
                        .findFirst()
                        .orElseThrow()
                        .getSimpleName(),
                "/" + method.tryGetAnnotationOfType(Path.class).map(Path::value).orElse(""),
                method.getAnnotationOfType(Guarded.class).value(),
                method.tryGetAnnotationOfType(Consumes.class)
                        .map(consumes -> consumes.value()[0])
                        .orElse(""));
    }
}
