package io.headroom.web.api;

import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The public API route that serves the OpenAPI document as JSON. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class OpenApi {
    private final Reference reference;

    OpenApi(Reference reference) {
        this.reference = reference;
    }

    @GET
    @Path("api/v1/openapi.json")
    @Guarded(Action.READ_PUBLISHED)
    public String document() {
        return reference.json();
    }
}
