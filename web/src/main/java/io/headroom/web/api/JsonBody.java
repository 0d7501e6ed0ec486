package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.calculation.JsonFields;
import io.headroom.web.platform.error.Problem;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Parses and validates the JSON body of an API request. */
final class JsonBody {
    private static final int MOST_BYTES = 2 << 20;

    private JsonBody() {}

    static JsonNode parse(InputStream in) {
        try {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new WebApplicationException(
                        Problem.of(413, "The body is larger than " + (MOST_BYTES >> 20) + " MB")
                                .build());
            }
            return bytes.length == 0 ? Json.object() : Json.parse(TextFile.decode(bytes));
        } catch (Refusal malformed) {
            throw new WebApplicationException(Problem.of(400, malformed));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs the reader on the JSON, and responds with status 422 and every fault if the reader finds any. */
    static <T> T read(JsonNode json, Function<JsonFields, T> reader) {
        List<Fault> faults = new ArrayList<>();
        T value = JsonFields.read(json, "", faults, reader);
        refuseIfAny(faults);
        return value;
    }

    static void refuseIfAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new WebApplicationException(Problem.of(Problem.UNPROCESSABLE, new Refusal(faults)));
        }
    }

    /**
     * Reads text under the same rules as a form field. The text is one line, unless {@code most} is above the limit for
     * a line, when it may be paragraphs. An absent field is read as empty text.
     */
    static String text(JsonFields fields, String name, int most) {
        String given = fields.anyText(name).replace("\0", "");
        String text = (most > Entry.LINE ? given : given.replaceAll("[\\h\\v\\p{Cc}]+", " ")).strip();
        if (text.length() > most) {
            fields.fault(name, "It can have at most " + most + " characters");
        }
        return text;
    }

    static String line(JsonFields fields, String name) {
        String text = text(fields, name, Entry.LINE);
        if (text.isEmpty()) {
            fields.fault(name, "The field \"" + name + "\" is missing or empty");
        }
        return text;
    }

    /** Reads a body whose only field is a reason. */
    static String reason(JsonNode json) {
        return read(json, fields -> reason(fields));
    }

    static String reason(JsonFields fields) {
        return text(fields.require("reason"), "reason", Entry.PARAGRAPHS);
    }
}
