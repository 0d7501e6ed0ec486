package io.headroom.web.setup.auction;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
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
import java.time.Instant;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the regulator's form for setting an auction's Long Stop Dates. */
@Path("/")
@Produces(Site.HTML)
public class LongStopsResource {
    @CheckedTemplate(basePath = "setup/auction")
    static class Templates {
        static native TemplateInstance longStops(Auction auction, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final LongStops longStops;

    LongStopsResource(Viewer viewer, AuctionGate gate, LongStops longStops) {
        this.viewer = viewer;
        this.gate = gate;
        this.longStops = longStops;
    }

    @GET
    @Path("auctions/{id}/long-stop")
    @Guarded(Action.SET_LONG_STOPS)
    public TemplateInstance page(@RestPath long id) {
        return Templates.longStops(gate.before(viewer.actor(), Action.SET_LONG_STOPS, id), saved(id));
    }

    @POST
    @Path("auctions/{id}/long-stop")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SET_LONG_STOPS)
    public Response set(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Optional<Instant> oneYear = MomentForm.read(form.at("oneYear"), "a one-year award's Long Stop");
        Optional<Instant> multiYear = MomentForm.read(form.at("multiYear"), "a multi-year award's Long Stop");
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    longStops.set(
                            viewer.actor(),
                            id,
                            form.revision(),
                            oneYear.orElseThrow(),
                            multiYear.orElseThrow(),
                            reasons);
                    return Redirect.to(Links.auction(id), "The Long Stop Dates are set, and are public.");
                },
                () -> Templates.longStops(gate.read(viewer.actor(), id), form),
                () -> saved(id).set("reason", form.value("reason")));
    }

    private Form saved(long id) {
        LongStops.Dates dates = longStops.of(gate.read(viewer.actor(), id));
        Form form = Form.empty().revision(LongStops.revision(dates));
        MomentForm.write(form.at("oneYear"), dates.oneYear());
        MomentForm.write(form.at("multiYear"), dates.multiYear());
        return form;
    }
}
