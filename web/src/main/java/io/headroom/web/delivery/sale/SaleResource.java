package io.headroom.web.delivery.sale;

import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.sale.Sale;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.clearing.offer.OfferingUnits;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.plant.UnitGate;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Serves the list of sales, the seller's form for proposing one, and each sale's page, on which the buyer and the operator act. */
@Path("/")
@Produces(Site.HTML)
public class SaleResource {

    @CheckedTemplate(basePath = "delivery/sale")
    static class Templates {
        static native TemplateInstance list(List<Sale> sales);

        static native TemplateInstance propose(MarketUnit unit, Sold sold, Form form);

        static native TemplateInstance sale(
                Sale sale,
                @Nullable Sold sold,
                @Nullable String obstacle,
                List<OfferVersion> receipts,
                List<AuditEvent> history,
                Form form);
    }

    private final Viewer viewer;
    private final SaleGate gate;
    private final UnitGate units;
    private final AgreeSale agree;
    private final RuleOnSale rule;
    private final Applications applications;
    private final OfferVersions versions;
    private final OfferingUnits offers;
    private final AuditTrail audit;
    private final SoldUnits sold;

    SaleResource(
            Viewer viewer,
            SaleGate gate,
            UnitGate units,
            AgreeSale agree,
            RuleOnSale rule,
            Applications applications,
            OfferVersions versions,
            OfferingUnits offers,
            AuditTrail audit,
            SoldUnits sold) {
        this.viewer = viewer;
        this.gate = gate;
        this.units = units;
        this.agree = agree;
        this.rule = rule;
        this.applications = applications;
        this.versions = versions;
        this.offers = offers;
        this.audit = audit;
        this.sold = sold;
    }

    @GET
    @Path("sales")
    @Guarded(Action.READ_SALES)
    public TemplateInstance list() {
        return Templates.list(gate.all(viewer.actor()));
    }

    @GET
    @Path("units/{id}/sell")
    @Guarded(Action.AGREE_SALE)
    public TemplateInstance proposePage(@RestPath long id) {
        MarketUnit unit = units.read(viewer.actor(), Action.AGREE_SALE, id).marketUnit();
        return Templates.propose(unit, sold.of(unit), Form.empty());
    }

    @POST
    @Path("units/{id}/sell")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.AGREE_SALE)
    public Response propose(@RestPath long id, MultivaluedMap<String, String> posted) {
        MarketUnit unit = units.read(viewer.actor(), Action.AGREE_SALE, id).marketUnit();
        Form form = Form.posted(posted);
        String buyer = form.entry("buyer", "the buyer's name").line();
        String note = form.entry("note", "the note").optionalParagraphs();
        return form.submit(
                () -> Redirect.to(
                        Links.sale(agree.propose(viewer.actor(), unit.id(), buyer, note)),
                        "The sale is proposed. The unit stays yours until the buyer accepts and the System Operators approve."),
                () -> Templates.propose(unit, sold.of(unit), form));
    }

    @GET
    @Path("sales/{id}")
    @Guarded(Action.READ_SALES)
    public TemplateInstance show(@RestPath long id) {
        return page(id, Form.empty());
    }

    @POST
    @Path("sales/{id}/answer")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.AGREE_SALE)
    public Response answer(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    if (form.pressed("accept")) {
                        agree.accept(viewer.actor(), id, form.revision());
                        return Redirect.to(
                                Links.sale(id),
                                "You have accepted. The sale takes effect when the System Operators approve it.");
                    }
                    agree.callOff(viewer.actor(), id);
                    return Redirect.to(Links.sale(id), "The sale is called off.");
                },
                () -> page(id, form));
    }

    @POST
    @Path("sales/{id}/ruling")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RULE_ON_SALE)
    public Response rule(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    if (form.pressed("approve")) {
                        rule.approve(viewer.actor(), id, reasons);
                        return Redirect.to(Links.sale(id), "The sale has taken effect.");
                    }
                    rule.refuse(viewer.actor(), id, reasons);
                    return Redirect.to(Links.sale(id), "The sale is refused.");
                },
                () -> page(id, form));
    }

    @GET
    @Path("sales/{id}/receipts/{version}")
    @Guarded(Action.AGREE_SALE)
    public Response receipt(@RestPath long id, @RestPath long version) {
        Sale sale = gate.read(viewer.actor(), Action.AGREE_SALE, id);
        OfferVersion made = sellersOffers(sale).stream()
                .filter(found -> found.id() == version)
                .findFirst()
                .orElseThrow(NotFoundException::new);
        return Download.json(offers.receipt(viewer.actor(), sale.seller(), made), made.reference());
    }

    private TemplateInstance page(long id, Form form) {
        Sale sale = gate.read(viewer.actor(), Action.READ_SALES, id);
        Sold now = sale.isOpen() ? sold.of(sale.marketUnit()) : null;
        form.revision(now == null ? "" : now.digest());
        return Templates.sale(
                sale,
                now,
                sale.isOpen() ? rule.obstacle(sale).orElse(null) : null,
                sellersOffers(sale),
                audit.history(viewer.actor(), RecordType.SALE, id),
                form);
    }

    /** The seller can no longer open the unit's pages, but keeps its receipts. */
    private List<OfferVersion> sellersOffers(Sale sale) {
        return sale.isCompleted() && viewer.actor().actsFor(sale.seller())
                ? applications.of(sale.marketUnit()).stream()
                        .flatMap(application -> versions.madeBy(sale.seller(), application).stream())
                        .toList()
                : List.of();
    }
}
