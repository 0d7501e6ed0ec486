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

/** A request's JSON. */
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

    /** Refuses for every fault of form that the reader finds. */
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

    /** Text under the rules of a form's field: one line, or with {@code most} above that, paragraphs. Empty if absent. */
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
}
