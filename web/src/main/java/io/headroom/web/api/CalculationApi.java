package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Refusal;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.error.Problem;
import io.headroom.web.platform.text.Json;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The public API route that runs a qualification, constraints, auction or delivery calculation on posted JSON, as the
 * {@code calc} command does. Nothing is stored.
 */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class CalculationApi {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final CalculationAllowance allowance;

    CalculationApi(CalculationAllowance allowance) {
        this.allowance = allowance;
    }

    @POST
    @Path("api/v1/calculations/{kind}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.READ_PUBLISHED)
    public Response calculate(
            @RestPath String kind, @RestQuery @Nullable String compare, InputStream body, HttpServerRequest request) {
        CalculationKind chosen = Stream.of(CalculationKind.values())
                .filter(known -> known.name().toLowerCase(Locale.ROOT).equals(kind))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        JsonNode input = JsonBody.parse(body);
        return allowance.within(request.remoteAddress().hostAddress(), () -> {
            try {
                InputLimits.check(chosen, input);
                Supervisor supervisor = Supervisor.NONE.limitedTo(TIME_LIMIT, System::nanoTime);
                return Response.ok(Json.write((compare == null
                                        ? chosen.run(input, supervisor)
                                        : chosen.compare(input, version(compare), supervisor))
                                .json()))
                        .build();
            } catch (Refusal refusal) {
                return Problem.of(Problem.UNPROCESSABLE, refusal);
            }
        });
    }

    private static CodeVersion version(String name) {
        return Stream.of(CodeVersion.values())
                .filter(version -> version.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("compare", "It must be one of " + Arrays.toString(CodeVersion.values())));
    }
}
