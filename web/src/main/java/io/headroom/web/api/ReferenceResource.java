package io.headroom.web.api;

import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Serves the public page that documents the API, which is generated from the OpenAPI document. */
@Path("/")
@Produces(Site.HTML)
public class ReferenceResource {
    @CheckedTemplate(basePath = "api")
    static class Templates {
        static native TemplateInstance reference(Reference reference);
    }

    private final Reference reference;

    ReferenceResource(Reference reference) {
        this.reference = reference;
    }

    @GET
    @Path("api-reference")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance page() {
        return Templates.reference(reference);
    }
}
