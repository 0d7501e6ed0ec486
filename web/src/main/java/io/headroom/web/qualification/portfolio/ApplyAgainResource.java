package io.headroom.web.qualification.portfolio;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the page on which a participant applies again for all its units. */
@Path("/")
@Produces(Site.HTML)
public class ApplyAgainResource {
    @CheckedTemplate(basePath = "qualification/portfolio")
    static class Templates {
        static native TemplateInstance again(Auction auction, List<ApplyAgain.Repeat> repeats, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final ApplyAgain again;
    private final MarketClock clock;

    ApplyAgainResource(Viewer viewer, AuctionGate gate, ApplyAgain again, MarketClock clock) {
        this.viewer = viewer;
        this.gate = gate;
        this.again = again;
        this.clock = clock;
    }

    @GET
    @Path("auctions/{id}/applications/again")
    @ByClient
    @Guarded(Action.EDIT_APPLICATION)
    public TemplateInstance show(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.EDIT_APPLICATION, id);
        List<ApplyAgain.Repeat> repeats = again.preview(viewer.actor(), auction);
        return page(
                auction,
                repeats,
                Form.empty()
                        .set(
                                "units",
                                repeats.stream()
                                        .filter(repeat -> !repeat.wasOverruled())
                                        .map(repeat -> "" + repeat.unit().id())
                                        .collect(Collectors.joining("\n"))));
    }

    @POST
    @Path("auctions/{id}/applications/again")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_APPLICATION)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        gate.before(viewer.actor(), Action.EDIT_APPLICATION, id);
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    int submitted = clock.held(() -> again.run(
                            viewer.actor(),
                            id,
                            unit -> form.includes("units", unit.id()),
                            form.pressed("submit"),
                            form.revision()));
                    long drafts = form.value("units").lines().count() - submitted;
                    return Redirect.to(
                            Links.ownApplications(id),
                            ((submitted == 0 ? "" : Formats.of(submitted, "application") + " submitted. ")
                                            + (drafts == 0
                                                    ? ""
                                                    : Formats.of(drafts, "draft")
                                                            + " saved. A draft does not count until you submit it."))
                                    .strip());
                },
                () -> page(
                        gate.read(viewer.actor(), id),
                        again.preview(viewer.actor(), gate.read(viewer.actor(), id)),
                        form));
    }

    private static TemplateInstance page(Auction auction, List<ApplyAgain.Repeat> repeats, Form form) {
        return Templates.again(
                auction,
                repeats,
                form.revision(repeats.stream().map(ApplyAgain.Repeat::revision).collect(Collectors.joining(" "))));
    }
}
