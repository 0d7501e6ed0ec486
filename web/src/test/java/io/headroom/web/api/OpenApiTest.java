package io.headroom.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.ApiContract;
import io.headroom.web.testing.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OpenApiTest {
    @Test
    void theDocumentHasEveryRouteAndSaysWhichAreOpen() {
        List<String> routes = Route.ALL.stream()
                .filter(Route::isApi)
                .map(route -> route.method() + " " + route.template() + " " + (route.action() == Action.READ_PUBLISHED))
                .toList();

        assertThat(ApiContract.DOCUMENT
                        .path("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue()
                                .propertyStream()
                                .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " /api/v1"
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
            Files.readAllLines(Path.of("src/test/resources/cases", kind.toLowerCase(Locale.ROOT) + ".jsonl")).stream()
                    .map(Json::parse)
                    .filter(json -> json.has("expect"))
                    .forEach(json -> assertThat(ApiContract.faults(
                                    Json.object().put("$ref", "#/components/schemas/" + kind + "Input"),
                                    json.path("input")))
                            .as(json.path("name").asText())
                            .isEmpty());
        }
    }
}
