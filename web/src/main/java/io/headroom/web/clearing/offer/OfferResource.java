package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.working.Step;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Worth;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Entering, checking and withdrawing an offer. Prices travel only in the body of a POST, and nothing is stored until it is submitted. */
@Path("/")
@Produces(Site.HTML)
public class OfferResource {
    @CheckedTemplate(basePath = "clearing/offer")
    static class Templates {
        static native TemplateInstance list(Auction auction, List<Entrant> entrants);

        static native TemplateInstance edit(
                Entrant entrant,
                List<Step> working,
                List<OfferVersion> versions,
                String heads,
                List<Form> rows,
                List<Option> capacities,
                List<Option> flexibility,
                OfferPreview preview,
                Form form);

        static native TemplateInstance preview(OfferPreview preview);

        static native TemplateInstance check(Entrant entrant, OfferPreview preview, Form form);

        static native TemplateInstance withdraw(Entrant entrant, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate auctions;
    private final ApplicationGate applications;
    private final Entrants entrants;
    private final OfferVersions versions;
    private final SubmitOffer submit;

    OfferResource(
            Viewer viewer,
            AuctionGate auctions,
            ApplicationGate applications,
            Entrants entrants,
            OfferVersions versions,
            SubmitOffer submit) {
        this.viewer = viewer;
        this.auctions = auctions;
        this.applications = applications;
        this.entrants = entrants;
        this.versions = versions;
        this.submit = submit;
    }

    @GET
    @Path("auctions/{id}/offers")
    @Guarded(Action.READ_OWN_OFFERS)
    public TemplateInstance list(@RestPath long id) {
        Auction auction = auctions.read(viewer.actor(), id);
        return Templates.list(auction, entrants.own(viewer.actor(), auction));
    }

    @GET
    @Path("offers/{id}")
    @Guarded(Action.READ_OWN_OFFERS)
    public TemplateInstance edit(@RestPath long id) {
        Entrant entrant = entrant(id);
        return editPage(entrant, OfferForm.write(entrant));
    }

    @POST
    @Path("offers/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SUBMIT_OFFER)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        Entrant entrant = entrant(id);
        Form form = OfferForm.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(editPage(entrant, form)).build();
        }
        Optional<List<CapacityPair>> read = form.read(() -> {
            auctions.now(Action.SUBMIT_OFFER, entrant.application().auction());
            return OfferForm.read(form, entrant);
        });
        return form.submit(
                () -> {
                    List<CapacityPair> pairs = read.orElseThrow();
                    return form.pressed("submit")
                            ? Redirect.to(OfferLinks.path(submit.run(viewer.actor(), id, form.revision(), pairs)))
                            : Response.ok(Templates.check(
                                            entrant, new OfferPreview(entrant.limits(), pairs, List.of()), form))
                                    .build();
                },
                () -> editPage(entrant(id), form),
                () -> Form.of(form.values()).revision(entrant(id).revision()));
    }

    @POST
    @Path("offers/{id}/preview")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SUBMIT_OFFER)
    public TemplateInstance preview(@RestPath long id, MultivaluedMap<String, String> posted) {
        return Templates.preview(OfferPreview.of(entrant(id), OfferForm.posted(posted)));
    }

    @GET
    @Path("offers/{id}/withdraw")
    @Guarded(Action.WITHDRAW_OFFER)
    public TemplateInstance withdrawPage(@RestPath long id) {
        Entrant entrant = entrants.own(viewer.actor(), applications.before(viewer.actor(), Action.WITHDRAW_OFFER, id));
        return Templates.withdraw(entrant, Form.empty().revision(entrant.revision()));
    }

    @POST
    @Path("offers/{id}/withdraw")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.WITHDRAW_OFFER)
    public Response withdraw(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> Redirect.to(OfferLinks.path(submit.withdraw(viewer.actor(), id, form.revision()))), () -> {
                    Entrant entrant = entrant(id);
                    return Templates.withdraw(entrant, form.revision(entrant.revision()));
                });
    }

    private Entrant entrant(long id) {
        return entrants.own(viewer.actor(), applications.read(viewer.actor(), id));
    }

    private TemplateInstance editPage(Entrant entrant, Form form) {
        List<Step> working = new ArrayList<>();
        entrant.application()
                .qualified()
                .ifPresent(decided -> working.addAll(Worth.of(decided).net()));
        if (entrant.hasExisting()) {
            working.add(entrant.limits().existingCap().step());
        }
        if (entrant.hasNew()) {
            working.add(entrant.limits().newCap().step());
        }
        return Templates.edit(
                entrant,
                working,
                versions.newestFirst(entrant.application()),
                OfferForm.headings(entrant),
                form.rowsAnd(
                        "pairs",
                        Math.max(0, OfferLimits.MOST_PAIRS - form.rows("pairs").size())),
                OfferForm.CAPACITY_OPTIONS,
                OfferForm.FLEXIBILITY,
                OfferPreview.of(entrant, form),
                form);
    }
}
