package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.calc.Json;
import io.headroom.web.testing.ApiContract;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void theDocumentHasEveryRouteAndSaysWhichAreOpen() {
        List<String> routes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.headroom.web").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.tryGetAnnotationOfType(Path.class)
                                .filter(path -> path.value().startsWith("api/"))
                                .isPresent())
                        .map(OpenApiTest::describe)
                        .toList();

        assertThat(ApiContract.DOCUMENT
                        .path("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue()
                                .propertyStream()
                                .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " api/v1"
                                        + path.getKey().replaceFirst("(?<=/calculations/).*", "{kind}") + " "
                                        + method.getValue().has("security")))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(routes);
    }

    @Test
    void everyExampleFitsItsSchema() {
        assertThat(ApiContract.DOCUMENT
                        .at("/components/schemas")
                        .propertyStream()
                        .filter(schema -> schema.getValue().has("examples")))
                .hasSizeGreaterThan(10)
                .allSatisfy(schema -> assertThat(ApiContract.faults(
                                Json.object().put("$ref", "#/components/schemas/" + schema.getKey()),
                                schema.getValue().at("/examples/0")))
                        .isEmpty());
    }

    @Test
    void everyCaseThatIsAnsweredFitsTheSchemaOfItsInput() throws IOException {
        for (String kind : List.of("Qualification", "Constraints", "Auction", "Delivery")) {
            Files.readAllLines(
                            java.nio.file.Path.of("src/test/resources/cases", kind.toLowerCase(Locale.ROOT) + ".jsonl"))
                    .stream()
                    .map(Json::parse)
                    .filter(json -> json.has("expect"))
                    .forEach(json -> assertThat(ApiContract.faults(
                                    Json.object().put("$ref", "#/components/schemas/" + kind + "Input"),
                                    json.path("input")))
                            .as(json.path("name").asText())
                            .isEmpty());
        }
    }

    private static String describe(JavaMethod route) {
        return route.getAnnotations().stream()
                        .filter(annotation -> annotation.getRawType().isAnnotatedWith(HttpMethod.class))
                        .map(annotation -> annotation.getRawType().getSimpleName())
                        .findFirst()
                        .orElseThrow()
                + " " + route.getAnnotationOfType(Path.class).value() + " "
                + (route.getAnnotationOfType(Guarded.class).value() == Action.READ_PUBLISHED);
    }
}
