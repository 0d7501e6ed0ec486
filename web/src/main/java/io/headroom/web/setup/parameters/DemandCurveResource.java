package io.headroom.web.setup.parameters;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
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
import org.jboss.resteasy.reactive.RestPath;

/** Serves the page on which the regulator confirms a Demand Curve after the awards for its year have changed. */
@Path("/")
@Produces(Site.HTML)
public class DemandCurveResource {
    @CheckedTemplate(basePath = "setup/parameters")
    static class Templates {
        static native TemplateInstance confirm(
                Auction auction, ConfirmDemandCurve.Awarded awarded, Listing curve, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final ParameterSets parameterSets;
    private final ConfirmDemandCurve confirm;

    DemandCurveResource(Viewer viewer, AuctionGate gate, ParameterSets parameterSets, ConfirmDemandCurve confirm) {
        this.viewer = viewer;
        this.gate = gate;
        this.parameterSets = parameterSets;
        this.confirm = confirm;
    }

    @GET
    @Path("auctions/{id}/demand-curve")
    @Guarded(Action.CONFIRM_DEMAND_CURVE)
    public TemplateInstance show(@RestPath long id) {
        return page(id, Form.empty());
    }

    @POST
    @Path("auctions/{id}/demand-curve")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CONFIRM_DEMAND_CURVE)
    public Response confirm(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    confirm.run(viewer.actor(), id, form.revision(), reason);
                    return Redirect.to(Links.auction(id), "The Demand Curve is confirmed.");
                },
                () -> page(id, form));
    }

    private TemplateInstance page(long id, Form form) {
        Auction auction = gate.before(viewer.actor(), Action.CONFIRM_DEMAND_CURVE, id);
        ConfirmDemandCurve.Awarded awarded = confirm.awarded(auction);
        return Templates.confirm(
                auction,
                awarded,
                ParameterListing.of(Section.DEMAND_CURVE, parameterSets.values(auction.parameters())),
                form.revision(awarded.now()));
    }
}
