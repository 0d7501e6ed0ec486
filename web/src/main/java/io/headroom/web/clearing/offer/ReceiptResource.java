package io.headroom.web.clearing.offer;

import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.export.Pdf;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.proof.Signer;
import io.headroom.web.qualification.application.ApplicationGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Shows a participant the receipt for each version of its own offers, as a page, a PDF to file, and the signed JSON. */
@Path("/")
@Produces(Site.HTML)
public class ReceiptResource {
    @CheckedTemplate(basePath = "clearing/offer")
    static class Templates {
        static native TemplateInstance receipt(
                OfferingUnit offeringUnit, OfferVersion version, Receipt receipt, @Nullable OfferingUnit next);

        static native TemplateInstance print(
                Receipt receipt, OfferVersion version, String publicKey, String disclaimer);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final OfferingUnits offeringUnits;
    private final OfferVersions versions;
    private final Receipts receipts;
    private final Signer signer;
    private final Site site;

    ReceiptResource(
            Viewer viewer,
            ApplicationGate gate,
            OfferingUnits offeringUnits,
            OfferVersions versions,
            Receipts receipts,
            Signer signer,
            Site site) {
        this.viewer = viewer;
        this.gate = gate;
        this.offeringUnits = offeringUnits;
        this.versions = versions;
        this.receipts = receipts;
        this.signer = signer;
        this.site = site;
    }

    @GET
    @Path("offers/{id}/receipts/{number}")
    @Guarded(Action.READ_OWN_OFFERS)
    public TemplateInstance show(@RestPath long id, @RestPath int number) {
        OfferingUnit offeringUnit = offeringUnit(id);
        OfferVersion version = version(offeringUnit, number);
        return Templates.receipt(
                offeringUnit,
                version,
                receipts.open(version),
                offeringUnits.own(viewer.actor(), offeringUnit.application().auction()).stream()
                        .filter(other -> other.hasCapacity() && other.latest() == null)
                        .findFirst()
                        .orElse(null));
    }

    @GET
    @Path("offers/{id}/receipts/{number}/receipt.json")
    @Guarded(Action.READ_OWN_OFFERS)
    public Response download(@RestPath long id, @RestPath int number) {
        OfferVersion version = version(offeringUnit(id), number);
        return Download.json(receipts.text(version), version.reference());
    }

    @GET
    @Path("offers/{id}/receipts/{number}/receipt.pdf")
    @Guarded(Action.READ_OWN_OFFERS)
    public Response pdf(@RestPath long id, @RestPath int number) {
        OfferVersion version = version(offeringUnit(id), number);
        TemplateInstance page =
                Templates.print(receipts.open(version), version, signer.publicKey(), Site.disclaimer(site.isDemo()));
        return Download.of(Pdf.of(page), "application/pdf", version.reference(), "pdf");
    }

    private OfferingUnit offeringUnit(long id) {
        return offeringUnits.own(viewer.actor(), gate.read(viewer.actor(), id));
    }

    private OfferVersion version(OfferingUnit offeringUnit, int number) {
        return versions.version(offeringUnit.application(), number).orElseThrow(NotFoundException::new);
    }
}
