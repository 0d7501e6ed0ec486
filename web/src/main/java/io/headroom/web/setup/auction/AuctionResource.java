package io.headroom.web.setup.auction;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.publication.quantities.Ruling;
import io.headroom.persistence.publication.quantities.Rulings;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Intervention;
import io.headroom.persistence.setup.auction.Interventions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.parameters.ParameterSet;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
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
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Serves the public list of auctions and each auction's own page, and the regulator's forms to create an auction and
 * correct its details.
 */
@Path("/")
@Produces(Site.HTML)
public class AuctionResource {
    @CheckedTemplate(basePath = "setup/auction")
    static class Templates {
        static native TemplateInstance list(List<Auction> auctions);

        static native TemplateInstance show(
                Auction auction,
                List<ParameterSet> versions,
                boolean hasDraft,
                List<Pack> packs,
                List<Ruling> notices,
                LongStops.Dates longStops,
                List<Intervention> interventions,
                List<AuditEvent> history);

        static native TemplateInstance delete(Auction auction);

        static native TemplateInstance create(
                Form form, List<Option> sources, List<Option> types, List<Option> versions);

        static native TemplateInstance correct(Auction auction, Form form, List<Option> types, List<Option> versions);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final Auctions auctions;
    private final ParameterSets parameterSets;
    private final AuditTrail audit;
    private final MarketClock clock;
    private final CreateAuction create;
    private final CorrectAuction correct;
    private final Packs packs;
    private final Rulings rulings;
    private final LongStops longStops;
    private final TimetableForm timetableForm;
    private final Interventions interventions;
    private final DeleteAuction delete;

    AuctionResource(
            Viewer viewer,
            AuctionGate gate,
            Auctions auctions,
            ParameterSets parameterSets,
            AuditTrail audit,
            MarketClock clock,
            CreateAuction create,
            CorrectAuction correct,
            Packs packs,
            Rulings rulings,
            LongStops longStops,
            TimetableForm timetableForm,
            Interventions interventions,
            DeleteAuction delete) {
        this.viewer = viewer;
        this.gate = gate;
        this.auctions = auctions;
        this.parameterSets = parameterSets;
        this.audit = audit;
        this.clock = clock;
        this.create = create;
        this.correct = correct;
        this.packs = packs;
        this.rulings = rulings;
        this.longStops = longStops;
        this.timetableForm = timetableForm;
        this.interventions = interventions;
        this.delete = delete;
    }

    @GET
    @Path("auctions")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance list() {
        return Templates.list(auctions.newestFirst().stream()
                .filter(auction -> AuctionGate.isVisible(viewer.actor(), auction))
                .toList());
    }

    @GET
    @Path("auctions/{id}")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance show(@RestPath long id) {
        Auction auction = gate.read(viewer.actor(), id);
        return Templates.show(
                auction,
                parameterSets.published(auction.id()),
                viewer.may(Action.EDIT_PARAMETERS)
                        && parameterSets.draft(auction.id()).isPresent(),
                packs.of(auction.id()),
                rulings.notices(auction),
                longStops.of(auction),
                interventions.oldestFirst(auction),
                viewer.role().isStaff() ? audit.history(viewer.actor(), RecordType.AUCTION, id) : List.of());
    }

    @GET
    @Path("auctions/new")
    @Guarded(Action.CREATE_AUCTION)
    public TemplateInstance createPage(@RestQuery @Nullable Long copy) {
        if (copy == null) {
            return createPage(
                    timetableForm.suggest(Form.empty().set("codeVersion", CodeVersion.latest()), clock.today()));
        }
        Auction source = gate.read(viewer.actor(), copy);
        Form form = AuctionForm.write(new AuctionDetails(
                new CapacityYear(source.capacityYear().startYear() + 1), source.yearsAhead(), CodeVersion.latest()));
        return createPage(TimetableForm.write(
                form.set("copyFrom", copy), source.timetable().dates(), 1));
    }

    @POST
    @Path("auctions/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CREATE_AUCTION)
    public Response create(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AuctionDetails details = AuctionForm.read(form);
        Entry source = form.entry("copyFrom", "the auction to copy");
        String copyFrom = source.isEmpty() ? "" : source.choice(sources());
        Map<Milestone, Instant> dates = timetableForm.read(form, Map.of());
        return form.submit(
                () -> {
                    long id = create.run(
                            viewer.actor(), details, dates, copyFrom.isEmpty() ? null : Long.valueOf(copyFrom));
                    return Redirect.to(
                            Links.draftParameters(id),
                            "The auction is created. Participants will not see it until it is announced.");
                },
                () -> createPage(form));
    }

    @GET
    @Path("auctions/{id}/correct")
    @Guarded(Action.CORRECT_AUCTION)
    public TemplateInstance correctPage(@RestPath long id) {
        gate.before(viewer.actor(), Action.CORRECT_AUCTION, id);
        return correctPage(id, saved(id));
    }

    @POST
    @Path("auctions/{id}/correct")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CORRECT_AUCTION)
    public Response correct(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        AuctionDetails details = AuctionForm.read(form);
        return form.submit(
                () -> {
                    correct.run(viewer.actor(), id, form.revision(), details);
                    return Redirect.to(Links.auction(id), "The auction's details are saved.");
                },
                () -> correctPage(id, form),
                () -> saved(id));
    }

    @GET
    @Path("auctions/{id}/delete")
    @Guarded(Action.DELETE_AUCTION)
    public TemplateInstance deletePage(@RestPath long id) {
        return Templates.delete(gate.before(viewer.actor(), Action.DELETE_AUCTION, id));
    }

    @POST
    @Path("auctions/{id}/delete")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DELETE_AUCTION)
    public Response delete(@RestPath long id) {
        return Redirect.to(Links.auctions(), delete.run(viewer.actor(), id) + " is deleted.");
    }

    private Form saved(long id) {
        return AuctionForm.write(AuctionDetails.of(gate.read(viewer.actor(), id)));
    }

    private TemplateInstance createPage(Form form) {
        return Templates.create(form, sources(), AuctionForm.TYPES, AuctionForm.VERSION_OPTIONS);
    }

    private TemplateInstance correctPage(long id, Form form) {
        return Templates.correct(gate.read(viewer.actor(), id), form, AuctionForm.TYPES, AuctionForm.VERSION_OPTIONS);
    }

    private List<Option> sources() {
        return Option.of(
                auctions.newestFirst().stream().filter(Auction::isAnnounced).toList(), Auction::id, Auction::name);
    }
}
