package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.web.platform.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the changes between two OpenAPI documents that would break a program written against the older. */
final class ApiCompatibility {
    private enum Direction {
        REQUEST,
        RESPONSE
    }

    private final JsonNode released;
    private final JsonNode current;
    private final List<String> breaks = new ArrayList<>();

    /** A schema can contain itself, as a step of working does. */
    private final Set<List<Object>> compared = new HashSet<>();

    private ApiCompatibility(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
    }

    static List<String> breaks(JsonNode released, JsonNode current) {
        ApiCompatibility check = new ApiCompatibility(released, current);
        released.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> check.operation(
                        method + " " + path,
                        operation,
                        current.path("paths").path(path).path(method))));
        return check.breaks;
    }

    private void operation(String at, JsonNode was, JsonNode now) {
        if (now.isMissingNode()) {
            breaks.add(at + " is gone");
            return;
        }
        if (was.has("security") && !was.get("security").equals(now.get("security"))) {
            breaks.add(at + " now needs a token");
        }
        schema(at + " parameters", parameters(released, was), parameters(current, now), Direction.REQUEST);
        content(at + " request", was.path("requestBody"), now.path("requestBody"), Direction.REQUEST);
        was.path("responses")
                .forEachEntry((status, response) -> content(
                        at + " " + status, response, now.path("responses").path(status), Direction.RESPONSE));
    }

    /** An operation's parameters, as the schema of an object that has a field for each. */
    private static JsonNode parameters(JsonNode document, JsonNode operation) {
        ObjectNode schema = Json.object();
        for (JsonNode listed : operation.path("parameters")) {
            JsonNode parameter = resolve(document, listed);
            String name = parameter.path("name").asText();
            schema.withObjectProperty("properties").set(name, parameter.path("schema"));
            if (parameter.path("required").asBoolean()) {
                schema.withArrayProperty("required").add(name);
            }
        }
        return schema;
    }

    private void content(String at, JsonNode was, JsonNode now, Direction direction) {
        JsonNode types = resolve(current, now).path("content");
        resolve(released, was)
                .path("content")
                .forEachEntry((type, media) ->
                        schema(at, media.path("schema"), types.path(type).path("schema"), direction));
    }

    private void schema(String at, JsonNode oldSchema, JsonNode newSchema, Direction direction) {
        JsonNode was = resolve(released, oldSchema);
        JsonNode now = resolve(current, newSchema);
        if (now.isMissingNode()) {
            breaks.add(at + " is gone");
            return;
        }
        if (oldSchema.has("$ref") && !compared.add(List.of(was, now, direction))) {
            return;
        }
        if (!was.path("type").equals(now.path("type"))) {
            breaks.add(at + " has another type");
        }
        if (now.has("enum")) {
            onlyIn(was, now, "enum").forEach(value -> breaks.add(at + " has lost the value " + value));
        }
        if (direction == Direction.REQUEST) {
            onlyIn(now, was, "required").forEach(field -> breaks.add(at + "." + field + " is now required"));
        } else {
            onlyIn(was, now, "required").forEach(field -> breaks.add(at + "." + field + " may now be left out"));
        }
        was.path("properties")
                .forEachEntry((field, schema) ->
                        schema(at + "." + field, schema, now.path("properties").path(field), direction));
        if (was.has("items")) {
            schema(at + "[]", was.get("items"), now.path("items"), direction);
        }
    }

    private static List<String> onlyIn(JsonNode schema, JsonNode other, String list) {
        Set<String> others =
                other.path(list).valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        return schema.path(list)
                .valueStream()
                .map(JsonNode::asText)
                .filter(value -> !others.contains(value))
                .toList();
    }

    /** Follows a reference. What stands beside it is added, as a list adds the type of its items to the shared page. */
    private static JsonNode resolve(JsonNode document, JsonNode part) {
        return part.has("$ref") ? merged(document.at(part.get("$ref").asText().substring(1)), part) : part;
    }

    private static JsonNode merged(JsonNode base, JsonNode additions) {
        if (!base.isObject() || !additions.isObject()) {
            return additions;
        }
        ObjectNode merged = base.deepCopy();
        additions.forEachEntry((name, value) -> merged.set(name, merged(base.path(name), value)));
        return merged;
    }
}
