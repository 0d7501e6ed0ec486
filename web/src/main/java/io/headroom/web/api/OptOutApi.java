package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.text.Json;
import io.headroom.web.qualification.optout.OptUnitOut;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The API routes through which a participant opts a unit out of an auction, reads the ruling, and cancels. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class OptOutApi {
    record OptOutJson(
            String status,
            @Nullable String givenAt,
            @Nullable String reason,
            @Nullable String ruling) {}

    private final Viewer viewer;
    private final OwnRecords own;
    private final AuctionGate auctions;
    private final OptOuts optOuts;
    private final OptUnitOut optOut;
    private final SubmitOnce submitted;

    OptOutApi(
            Viewer viewer,
            OwnRecords own,
            AuctionGate auctions,
            OptOuts optOuts,
            OptUnitOut optOut,
            SubmitOnce submitted) {
        this.viewer = viewer;
        this.own = own;
        this.auctions = auctions;
        this.optOuts = optOuts;
        this.optOut = optOut;
        this.submitted = submitted;
    }

    @GET
    @Path("api/v1/auctions/{id}/opt-outs/{unit}")
    @Guarded(Action.READ_OWN_APPLICATION)
    public String show(@RestPath long id, @RestPath String unit) {
        OptOut given = optOuts.latestIn(auctions.read(viewer.actor(), id))
                .get(own.unit(viewer.actor(), unit).id());
        return Json.write(
                given == null
                        ? new OptOutJson("NONE", null, null, null)
                        : new OptOutJson(
                                given.isWaiting() ? "WAITING" : given.isRefused() ? "REFUSED" : "GRANTED",
                                given.at().toString(),
                                given.reason(),
                                given.reasons()));
    }

    @POST
    @Path("api/v1/auctions/{id}/opt-outs/{unit}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.OPT_OUT)
    public Response optOut(
            @RestPath long id,
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        JsonNode json = JsonBody.parse(body);
        return act(
                id,
                unit,
                key,
                json,
                address,
                unitId ->
                        optOut.run(viewer.actor(), id, unitId, Reasons.require(JsonBody.reason(json), "the opt-out")));
    }

    @POST
    @Path("api/v1/auctions/{id}/opt-outs/{unit}/cancellation")
    @Guarded(Action.OPT_OUT)
    public Response cancel(
            @RestPath long id,
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            UriInfo address) {
        return act(id, unit, key, Json.object(), address, unitId -> optOut.cancel(viewer.actor(), id, unitId));
    }

    private Response act(
            long id, String unit, @Nullable String key, JsonNode json, UriInfo address, LongConsumer work) {
        SubmitOnce.Outcome outcome = submitted.once(viewer.actor(), key, address.getPath(), json, () -> {
            work.accept(own.unit(viewer.actor(), unit).id());
            return 1;
        });
        return outcome.created(Response.ok(), show(id, unit));
    }
}
