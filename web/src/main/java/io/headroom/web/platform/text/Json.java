package io.headroom.web.platform.text;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads and writes JSON, keeping numbers as exact decimals. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    private static final int MOST_DIGITS = 100;

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Parses JSON, or throws a {@link Refusal} that says where the text is malformed. */
    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException malformed) {
            JsonLocation at = malformed.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            // Cut the end of the parser's message, which names the parser's own classes and settings.
            String cause = malformed
                    .getOriginalMessage()
                    .replaceFirst(
                            "(?s)(\\s*\\((start marker|for \\w+ starting|of type|not recognized)|: enable `).*", "");
            throw new Refusal("", "This is not valid JSON" + where + ": " + cause);
        } catch (NumberFormatException unreadable) {
            throw new Refusal("", "A number has too many digits");
        }
    }

    /** Reads JSON that Headroom itself wrote, such as a snapshot. Use {@link #parse} for a user's input. */
    public static <T> T read(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /**
     * Writes a value in a canonical form, so that equal values give identical text: fields sorted by name, numbers
     * without trailing zeros, and no spaces.
     */
    public static String canonical(Object value) {
        return write(sorted(value instanceof JsonNode json ? json : MAPPER.valueToTree(value)));
    }

    /** Writes indented JSON with a line for each field, for a person to read. */
    public static String indented(JsonNode json) {
        try {
            return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object sorted(JsonNode json) {
        if (json.isObject()) {
            Map<String, Object> fields = new TreeMap<>();
            json.forEachEntry((name, value) -> fields.put(name, sorted(value)));
            return fields;
        }
        if (json.isArray()) {
            return json.valueStream().map(Json::sorted).toList();
        }
        if (json.isNumber() && Math.abs((long) json.decimalValue().scale()) > MOST_DIGITS) {
            throw new Refusal("", "A number has too many digits");
        }
        return json.isNumber() ? json.decimalValue().stripTrailingZeros() : json;
    }

    public static ObjectNode errors(List<Fault> faults) {
        ObjectNode json = object();
        ArrayNode errors = json.putArray("errors");
        for (Fault fault : faults) {
            ObjectNode error = errors.addObject();
            putIfPresent(error, "clause", fault.clause());
            error.put("path", fault.path()).put("message", fault.message());
        }
        return json;
    }

    public static void putIfPresent(ObjectNode json, String name, @Nullable String value) {
        if (value != null) {
            json.put(name, value);
        }
    }
}
