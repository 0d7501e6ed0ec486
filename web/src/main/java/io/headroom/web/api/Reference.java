package io.headroom.web.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.headroom.web.platform.text.Json;
import io.headroom.web.registration.account.TokenAddress;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads openapi.yaml, and arranges its operations and schemas for the API reference page. */
@ApplicationScoped
public class Reference {
    public record Group(String name, String description, List<Operation> operations) {}

    public record Operation(
            String id,
            String method,
            String path,
            String summary,
            String description,
            boolean open,
            List<Field> parameters,
            @Nullable Content request,
            List<Content> responses) {}

    /** A request or response body. The label is the response's status code, or empty for a request. */
    public record Content(String label, String description, Type type, String example) {}

    /** A value's type, in words and as the name of a schema, if any, that is described further down the page. */
    public record Type(String words, String schema) {}

    public record Field(String name, boolean required, Type type, String description) {}

    public record Schema(String name, String description, List<Field> fields) {}

    private final ObjectNode document;

    Reference(TokenAddress tokenAddress) throws IOException {
        try (InputStream in = requireNonNull(Reference.class.getResourceAsStream("/openapi.yaml"))) {
            document = (ObjectNode) YAMLMapper.builder()
                    .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .build()
                    .readTree(in);
        }
        document.withObject("/components/securitySchemes/client/flows/clientCredentials")
                .put("tokenUrl", tokenAddress.url());
    }

    String json() {
        return Json.write(document);
    }

    public List<String> introduction() {
        return Pattern.compile("\n\n")
                .splitAsStream(document.at("/info/description").asText())
                .toList();
    }

    public List<Group> groups() {
        return document.path("tags")
                .valueStream()
                .map(tag -> new Group(
                        tag.path("name").asText(),
                        tag.path("description").asText(),
                        document.path("paths")
                                .propertyStream()
                                .flatMap(path -> path.getValue()
                                        .propertyStream()
                                        .filter(method ->
                                                method.getValue().at("/tags/0").equals(tag.path("name")))
                                        .map(method -> operation(path.getKey(), method.getKey(), method.getValue())))
                                .toList()))
                .toList();
    }

    public List<Schema> schemas() {
        return document.at("/components/schemas")
                .propertyStream()
                .map(schema -> new Schema(
                        schema.getKey(),
                        schema.getValue().path("description").asText()
                                + (schema.getValue().has("enum")
                                        ? " It is " + type(schema.getValue()).words() + "."
                                        : ""),
                        fields("", schema.getValue()).toList()))
                .toList();
    }

    private Operation operation(String path, String method, JsonNode operation) {
        return new Operation(
                operation.path("operationId").asText(),
                method.toUpperCase(Locale.ROOT),
                "/api/v1" + path,
                operation.path("summary").asText(),
                operation.path("description").asText(),
                operation.has("security"),
                operation
                        .path("parameters")
                        .valueStream()
                        .map(this::resolved)
                        .map(parameter -> new Field(
                                parameter.path("name").asText() + " ("
                                        + parameter.path("in").asText() + ")",
                                parameter.path("required").asBoolean(),
                                type(parameter.path("schema")),
                                parameter.path("description").asText()))
                        .toList(),
                operation.has("requestBody") ? content("", resolved(operation.path("requestBody"))) : null,
                operation
                        .path("responses")
                        .propertyStream()
                        .filter(response -> !response.getKey().equals("default"))
                        .map(response -> content(response.getKey(), resolved(response.getValue())))
                        .toList());
    }

    private Content content(String label, JsonNode body) {
        JsonNode media = body.path("content").valueStream().findFirst().orElseThrow();
        JsonNode items = media.at("/schema/properties/items/items");
        JsonNode example = media.has("example")
                ? media.path("example")
                : resolved(items.isMissingNode() ? media.path("schema") : items).at("/examples/0");
        return new Content(
                label,
                body.path("description").asText(),
                items.isMissingNode()
                        ? type(media.path("schema"))
                        : new Type(
                                "a page of " + type(items).words(), type(items).schema()),
                example.isMissingNode() ? "" : Json.indented(example));
    }

    /**
     * Lists a schema's fields. The fields of a nested object with no schema name are listed among its parent's fields.
     */
    private Stream<Field> fields(String within, JsonNode schema) {
        return schema.path("properties").propertyStream().flatMap(property -> {
            JsonNode value = property.getValue();
            String name = within + property.getKey();
            return Stream.concat(
                    Stream.of(new Field(
                            name,
                            schema.path("required")
                                    .valueStream()
                                    .anyMatch(required -> required.asText().equals(property.getKey())),
                            type(value),
                            value.path("description").asText())),
                    value.has("items") ? fields(name + "[].", value.path("items")) : fields(name + ".", value));
        });
    }

    private static Type type(JsonNode schema) {
        if (schema.has("$ref")) {
            return new Type("", schema.path("$ref").asText().replaceFirst(".*/", ""));
        }
        if (schema.has("items")) {
            return new Type(
                    "list of " + type(schema.path("items")).words(),
                    type(schema.path("items")).schema());
        }
        JsonNode choices = schema.has("enum") ? schema.path("enum") : schema.path("type");
        return new Type(
                choices.isArray()
                        ? choices.valueStream().map(JsonNode::asText).collect(Collectors.joining(" or "))
                        : choices.asText(),
                "");
    }

    private JsonNode resolved(JsonNode part) {
        return part.has("$ref") ? document.at(part.path("$ref").asText().substring(1)) : part;
    }
}
