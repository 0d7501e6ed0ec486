package io.headroom.web.qualification.optout;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.PrintedReceipt;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Serves the page on which a participant opts a unit out of an auction, or cancels the opt-out, and the page on which the regulator rules on it. */
@Path("/")
@Produces(Site.HTML)
public class OptOutResource {
    @CheckedTemplate(basePath = "qualification/optout")
    static class Templates {
        static native TemplateInstance page(Auction auction, MarketUnit unit, @Nullable OptOut optOut, Form form);

        static native TemplateInstance rule(
                Auction auction, MarketUnit unit, @Nullable OptOut optOut, Megawatts built, Form form);
    }

    private final Viewer viewer;
    private final Site site;
    private final AuctionGate auctions;
    private final MarketUnitGate units;
    private final OptOuts optOuts;
    private final OptUnitOut optOut;
    private final RuleOnOptOut rule;
    private final PlantRegister register;

    OptOutResource(
            Viewer viewer,
            AuctionGate auctions,
            MarketUnitGate units,
            OptOuts optOuts,
            OptUnitOut optOut,
            RuleOnOptOut rule,
            PlantRegister register,
            Site site) {
        this.viewer = viewer;
        this.site = site;
        this.auctions = auctions;
        this.units = units;
        this.optOuts = optOuts;
        this.optOut = optOut;
        this.rule = rule;
        this.register = register;
    }

    @GET
    @Path("auctions/{id}/opt-out/{unit}")
    @Guarded(Action.READ_OWN_APPLICATION)
    public TemplateInstance show(@RestPath long id, @RestPath long unit) {
        return page(id, unit, Form.empty());
    }

    @POST
    @Path("auctions/{id}/opt-out/{unit}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.OPT_OUT)
    public Response optOut(@RestPath long id, @RestPath long unit, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    optOut.run(viewer.actor(), id, unit, reason);
                    return Redirect.to(
                            Links.ownApplications(id),
                            "The opt-out is with the Regulatory Authorities for a ruling. You can change your mind until the deadline.");
                },
                () -> page(id, unit, form));
    }

    @POST
    @Path("auctions/{id}/opt-out/{unit}/cancel")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.OPT_OUT)
    public Response cancel(@RestPath long id, @RestPath long unit) {
        optOut.cancel(viewer.actor(), id, unit);
        return Redirect.to(Links.ownApplications(id), "The unit is no longer opted out.");
    }

    @GET
    @Path("auctions/{id}/opt-out/{unit}/receipt.pdf")
    @Guarded(Action.READ_OWN_APPLICATION)
    public Response receipt(@RestPath long id, @RestPath long unit) {
        Auction auction = auctions.read(viewer.actor(), id);
        MarketUnit own = units.read(viewer.actor(), Action.READ_OWN_APPLICATION, unit);
        OptOut given = Optional.ofNullable(optOuts.latestIn(auction).get(unit)).orElseThrow(NotFoundException::new);
        return new PrintedReceipt(
                        "Opt-out received",
                        own.label() + " in " + auction.name(),
                        List.of(
                                PrintedReceipt.received(given.at()),
                                Map.entry("Given by", given.givenBy()),
                                Map.entry("Reason", given.reason()),
                                Map.entry("Status today", given.statusText())),
                        List.of(
                                "The Regulatory Authorities rule on the opt-out. If they grant it, the unit takes no part in this auction.",
                                "If they refuse it and the unit has not applied, the System Operators may qualify it themselves (E.7.8.2), and it may then have to offer.",
                                "It can be cancelled until " + IrishTime.show(auction.optOutsClose()) + "."),
                        List.of())
                .download(site, "opt-out-" + own.code());
    }

    @GET
    @Path("auctions/{id}/opt-out/{unit}/ruling")
    @Guarded(Action.RULE_ON_OPT_OUT)
    public TemplateInstance rulingPage(@RestPath long id, @RestPath long unit) {
        return rulingPage(auctions.before(viewer.actor(), Action.RULE_ON_OPT_OUT, id), unit, Form.empty());
    }

    @POST
    @Path("auctions/{id}/opt-out/{unit}/ruling")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_OPT_OUT)
    public Response rule(@RestPath long id, @RestPath long unit, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        boolean grants = form.pressed("grant");
        return form.submit(
                () -> {
                    rule.run(viewer.actor(), id, unit, form.revision(), grants, reasons);
                    return Redirect.to(
                            Links.absentUnits(id), grants ? "The opt-out is granted." : "The opt-out is refused.");
                },
                () -> rulingPage(auctions.read(viewer.actor(), id), unit, form));
    }

    private TemplateInstance rulingPage(Auction auction, long unitId, Form form) {
        MarketUnit unit = units.read(viewer.actor(), Action.RULE_ON_OPT_OUT, unitId);
        Optional<OptOut> applying = optOuts.of(auction, unit);
        return Templates.rule(
                auction,
                unit,
                applying.orElse(null),
                register.ofAll(List.of(unit)).built(unit),
                form.revision(applying.map(OptOut::id).orElse(0L)));
    }

    private TemplateInstance page(long id, long unitId, Form form) {
        Auction auction = auctions.read(viewer.actor(), id);
        MarketUnit unit = units.read(viewer.actor(), Action.READ_OWN_APPLICATION, unitId);
        return Templates.page(auction, unit, optOuts.latestIn(auction).get(unitId), form);
    }
}
