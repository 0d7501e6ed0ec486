package io.headroom.web.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Holds JSON to the OpenAPI document. Here an object can have no field that the document lacks. */
public final class ApiContract {
    public static final ObjectNode DOCUMENT = read(Path.of("src/main/resources/openapi.yaml"));
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private static final JsonNode CLOSED = closed();

    private ApiContract() {}

    static void check(String method, String path, int status, String type, JsonNode body) {
        JsonNode response = status >= 400
                ? DOCUMENT.at("/components/responses/problem")
                : DOCUMENT.path("paths")
                        .propertyStream()
                        .filter(route -> path.matches("/api/v1" + route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(path + " is not in the document"))
                        .getValue()
                        .at("/" + method.toLowerCase(Locale.ROOT) + "/responses/" + status);
        assertThat(faults(
                        response.path("content")
                                .required(type.replaceFirst(";.*", ""))
                                .required("schema"),
                        body))
                .as("%s %s", method, path)
                .isEmpty();
    }

    public static List<String> faults(JsonNode schema, JsonNode value) {
        ObjectNode whole = schema.deepCopy();
        return SCHEMAS.getSchema(whole.<ObjectNode>set("components", CLOSED)).validate(value).stream()
                .map(Object::toString)
                .distinct()
                .limit(10)
                .toList();
    }

    private static JsonNode closed() {
        JsonNode components = DOCUMENT.path("components").deepCopy();
        close(components.path("schemas"));
        return components;
    }

    private static void close(JsonNode part) {
        part.forEach(ApiContract::close);
        if (part.has("properties")) {
            ((ObjectNode) part).put("additionalProperties", false);
        }
    }

    public static ObjectNode read(Path file) {
        try {
            return (ObjectNode) YAMLMapper.builder()
                    .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .build()
                    .readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
