package io.headroom.web.platform.error;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.text.Json;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Builds the API's error responses, in the "problem details" format of RFC 9457. */
public final class Problem {
    public static final String TYPE = "application/problem+json";
    public static final int UNPROCESSABLE = 422;

    private Problem() {}

    public static String json(int status, String detail, List<Fault> errors) {
        Response.Status known = Response.Status.fromStatusCode(status);
        ObjectNode json = Json.object()
                .put("title", known == null ? "Unprocessable Content" : known.getReasonPhrase())
                .put("status", status)
                .put("detail", detail);
        return Json.write(errors.isEmpty() ? json : json.setAll(Json.errors(errors)));
    }

    public static Response.ResponseBuilder of(int status, String detail) {
        return Response.status(status).type(TYPE).entity(json(status, detail, List.of()));
    }

    public static Response of(int status, Refusal refusal) {
        List<Fault> faults = refusal.faults();
        return Response.status(status)
                .type(TYPE)
                .entity(json(
                        status,
                        faults.size() == 1
                                ? faults.get(0).message()
                                : "There are " + faults.size() + " faults. See errors",
                        faults))
                .build();
    }
}
