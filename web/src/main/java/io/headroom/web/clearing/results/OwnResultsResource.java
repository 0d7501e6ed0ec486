package io.headroom.web.clearing.results;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Serves the page on which a participant reads its own results in an auction. */
@Path("/")
@Produces(Site.HTML)
public class OwnResultsResource {
    @CheckedTemplate(basePath = "clearing/results")
    static class Templates {
        static native TemplateInstance own(Auction auction, @Nullable Run run, OwnResults.@Nullable View view);
    }

    private final Viewer viewer;
    private final OwnResults results;

    OwnResultsResource(Viewer viewer, OwnResults results) {
        this.viewer = viewer;
        this.results = results;
    }

    @GET
    @Path("auctions/{id}/results/own")
    @ByClient
    @Guarded(Action.READ_OWN_RESULTS)
    public TemplateInstance show(@RestPath long id) {
        OwnResults.Released released = results.of(viewer.actor(), id);
        return Templates.own(released.auction(), released.run(), released.view());
    }
}
