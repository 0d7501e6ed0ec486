package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.working.Step;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.QualificationFigures;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves the pages on which a participant lists, enters, checks and withdraws its offers. Prices are sent only in the
 * body of a POST, and are stored only under seal.
 */
@Path("/")
@Produces(Site.HTML)
public class OfferResource {
    @CheckedTemplate(basePath = "clearing/offer")
    static class Templates {
        static native TemplateInstance list(
                Auction auction, List<OfferingUnit> offeringUnits, Set<Long> drafted, boolean fitOnePage);

        static native TemplateInstance edit(
                OfferingUnit offeringUnit,
                List<Step> working,
                List<OfferVersion> versions,
                OfferFields fields,
                OfferPreview preview,
                Form form);

        static native TemplateInstance preview(OfferPreview preview);

        static native TemplateInstance check(OfferingUnit offeringUnit, OfferPreview preview, Form form);

        static native TemplateInstance withdraw(OfferingUnit offeringUnit, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate auctions;
    private final ApplicationGate applications;
    private final OfferingUnits offeringUnits;
    private final OfferVersions versions;
    private final SubmitOffer submit;
    private final SaveOfferDraft drafts;

    OfferResource(
            Viewer viewer,
            AuctionGate auctions,
            ApplicationGate applications,
            OfferingUnits offeringUnits,
            OfferVersions versions,
            SubmitOffer submit,
            SaveOfferDraft drafts) {
        this.drafts = drafts;
        this.viewer = viewer;
        this.auctions = auctions;
        this.applications = applications;
        this.offeringUnits = offeringUnits;
        this.versions = versions;
        this.submit = submit;
    }

    @GET
    @Path("auctions/{id}/offers")
    @ByClient
    @Guarded(Action.READ_OWN_OFFERS)
    public TemplateInstance list(@RestPath long id) {
        Auction auction = auctions.read(viewer.actor(), id);
        List<OfferingUnit> own = offeringUnits.own(viewer.actor(), auction);
        return Templates.list(auction, own, drafts.of(own).keySet(), own.size() <= AllOffersResource.MOST_UNITS);
    }

    @GET
    @Path("offers/{id}")
    @Guarded(Action.READ_OWN_OFFERS)
    public TemplateInstance edit(@RestPath long id) {
        OfferingUnit offeringUnit = offeringUnit(id);
        return editPage(
                offeringUnit,
                OfferForm.write(Form.empty().revision(offeringUnit.revision()), offeringUnit, draftOf(offeringUnit)));
    }

    @POST
    @Path("offers/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DRAFT_OFFER)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        OfferingUnit offeringUnit = offeringUnit(id);
        Form form = OfferForm.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(editPage(offeringUnit, form)).build();
        }
        if (form.pressed("draft") || form.pressed("discard")) {
            return form.submit(
                    () -> {
                        drafts.run(
                                viewer.actor(),
                                List.of(Map.entry(
                                        offeringUnit,
                                        form.pressed("draft") ? OfferForm.typed(form, offeringUnit) : Map.of())));
                        return Redirect.to(
                                Links.ownOffers(
                                        offeringUnit.application().auction().id()),
                                form.pressed("draft")
                                        ? "The draft is saved. It is not an offer until it is submitted."
                                        : "The draft is discarded.");
                    },
                    () -> editPage(offeringUnit(id), form));
        }
        Optional<List<CapacityPair>> read = form.read(() -> {
            auctions.now(Action.SUBMIT_OFFER, offeringUnit.application().auction());
            return OfferForm.read(form, offeringUnit);
        });
        return form.submit(
                () -> {
                    List<CapacityPair> pairs = read.orElseThrow();
                    return form.pressed("submit")
                            ? Redirect.to(OfferLinks.path(submit.run(viewer.actor(), id, form.revision(), pairs)))
                            : Response.ok(Templates.check(
                                            offeringUnit,
                                            new OfferPreview(offeringUnit.limits(), pairs, List.of()),
                                            form))
                                    .build();
                },
                () -> editPage(offeringUnit(id), form),
                () -> Form.of(form.values()).revision(offeringUnit(id).revision()));
    }

    @POST
    @Path("offers/{id}/preview")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DRAFT_OFFER)
    public TemplateInstance preview(@RestPath long id, MultivaluedMap<String, String> posted) {
        return Templates.preview(OfferPreview.of(offeringUnit(id), OfferForm.posted(posted)));
    }

    @GET
    @Path("offers/{id}/withdraw")
    @Guarded(Action.WITHDRAW_OFFER)
    public TemplateInstance withdrawPage(@RestPath long id) {
        OfferingUnit offeringUnit =
                offeringUnits.own(viewer.actor(), applications.before(viewer.actor(), Action.WITHDRAW_OFFER, id));
        return Templates.withdraw(offeringUnit, Form.empty().revision(offeringUnit.revision()));
    }

    @POST
    @Path("offers/{id}/withdraw")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.WITHDRAW_OFFER)
    public Response withdraw(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> Redirect.to(OfferLinks.path(submit.withdraw(viewer.actor(), id, form.revision()))), () -> {
                    OfferingUnit offeringUnit = offeringUnit(id);
                    return Templates.withdraw(offeringUnit, form.revision(offeringUnit.revision()));
                });
    }

    private SaveOfferDraft.@Nullable Saved draftOf(OfferingUnit offeringUnit) {
        return drafts.of(List.of(offeringUnit)).get(offeringUnit.application().id());
    }

    private OfferingUnit offeringUnit(long id) {
        return offeringUnits.own(viewer.actor(), applications.read(viewer.actor(), id));
    }

    private TemplateInstance editPage(OfferingUnit offeringUnit, Form form) {
        List<Step> working = new ArrayList<>();
        offeringUnit
                .application()
                .qualified()
                .ifPresent(decided ->
                        working.addAll(QualificationFigures.of(decided).net()));
        if (offeringUnit.hasExisting()) {
            working.add(offeringUnit.limits().existingCap().step());
        }
        if (offeringUnit.hasNew()) {
            working.add(offeringUnit.limits().newCap().step());
        }
        return Templates.edit(
                offeringUnit,
                working,
                versions.madeBy(offeringUnit.unit().company(), offeringUnit.application()),
                new OfferFields(offeringUnit, form, draftOf(offeringUnit), OfferLimits.MOST_PAIRS),
                OfferPreview.of(offeringUnit, form),
                form);
    }
}
