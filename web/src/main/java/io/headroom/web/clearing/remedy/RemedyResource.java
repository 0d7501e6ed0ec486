package io.headroom.web.clearing.remedy;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.auction.ShutOut;
import io.headroom.web.setup.auction.TimetableForm;
import io.headroom.web.setup.holiday.WorkingDays;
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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the regulator's pages for reopening the gate, and for suspending, resuming or cancelling an auction. */
@Path("/")
@Produces(Site.HTML)
public class RemedyResource {
    /** What participants have put into an auction so far. */
    public record Stake(int applications, Megawatts qualified, int offers) {}

    private static final List<Milestone> REOPENED = List.of(Milestone.GATE_CLOSURE, Milestone.RESULTS);
    private static final int USUAL_WORKING_DAYS = 2;

    @CheckedTemplate(basePath = "clearing/remedy")
    static class Templates {
        static native TemplateInstance suspend(Auction auction, Form form);

        static native TemplateInstance cancel(Auction auction, Stake stake, Form form);

        static native TemplateInstance resume(Auction auction, Form form);

        static native TemplateInstance reopen(Auction auction, List<MarketUnit> withoutOffer, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final HaltAuction halt;
    private final ResumeAuction resume;
    private final ReopenGate reopen;
    private final TimetableForm timetableForm;
    private final WorkingDays workingDays;
    private final ShutOut shutOut;
    private final Applications applications;
    private final OfferVersions offers;

    RemedyResource(
            Viewer viewer,
            AuctionGate gate,
            HaltAuction halt,
            ResumeAuction resume,
            ReopenGate reopen,
            TimetableForm timetableForm,
            WorkingDays workingDays,
            ShutOut shutOut,
            Applications applications,
            OfferVersions offers) {
        this.viewer = viewer;
        this.gate = gate;
        this.halt = halt;
        this.resume = resume;
        this.reopen = reopen;
        this.timetableForm = timetableForm;
        this.workingDays = workingDays;
        this.shutOut = shutOut;
        this.applications = applications;
        this.offers = offers;
    }

    @GET
    @Path("auctions/{id}/suspend")
    @Guarded(Action.SUSPEND_AUCTION)
    public TemplateInstance suspendPage(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.SUSPEND_AUCTION, id);
        return Templates.suspend(auction, Form.empty());
    }

    @POST
    @Path("auctions/{id}/suspend")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SUSPEND_AUCTION)
    public Response suspend(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);

        return form.submit(
                () -> {
                    halt.suspend(viewer.actor(), id, reason);
                    return Redirect.to(Links.auction(id), "The auction is suspended, and the market has been told.");
                },
                () -> Templates.suspend(auction(id), form));
    }

    @GET
    @Path("auctions/{id}/cancel")
    @Guarded(Action.CANCEL_AUCTION)
    public TemplateInstance cancelPage(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.CANCEL_AUCTION, id);
        return Templates.cancel(auction, stake(auction), Form.empty());
    }

    @POST
    @Path("auctions/{id}/cancel")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.CANCEL_AUCTION)
    public Response cancel(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        if (!form.checked("understood")) {
            form.reject("understood", "Confirm that the cancellation is final");
        }

        return form.submit(
                () -> {
                    halt.cancel(viewer.actor(), id, reason);
                    return Redirect.to(Links.auction(id), "The auction is cancelled, and the market has been told.");
                },
                () -> Templates.cancel(auction(id), stake(auction(id)), form));
    }

    @GET
    @Path("auctions/{id}/resume")
    @Guarded(Action.RESUME_AUCTION)
    public TemplateInstance resumePage(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.RESUME_AUCTION, id);
        return Templates.resume(
                auction,
                TimetableForm.write(Form.empty(), resume.suggested(auction), 0)
                        .revision(auction.timetable().id()));
    }

    @POST
    @Path("auctions/{id}/resume")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RESUME_AUCTION)
    public Response resume(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        Map<Milestone, Instant> dates =
                timetableForm.read(form, auction(id).timetable().dates());

        return form.submit(
                () -> {
                    resume.run(viewer.actor(), id, form.revision(), dates, reason);
                    return Redirect.to(Links.auction(id), "The auction has resumed, and the market has been told.");
                },
                () -> Templates.resume(auction(id), form),
                () -> Form.empty().revision(auction(id).timetable().id()));
    }

    @GET
    @Path("auctions/{id}/reopen")
    @Guarded(Action.REOPEN_GATE)
    public TemplateInstance reopenPage(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.REOPEN_GATE, id);
        ReopenGate.refuseIfUnsealed(auction);

        Instant closes = workingDays.closeOfBusiness(viewer.now(), USUAL_WORKING_DAYS);
        Instant results = Collections.max(
                List.of(auction.timetable().at(Milestone.RESULTS), workingDays.after(closes, USUAL_WORKING_DAYS)));
        Form form = TimetableForm.write(
                Form.empty(), Map.of(Milestone.GATE_CLOSURE, closes, Milestone.RESULTS, results), 0);
        return Templates.reopen(
                auction,
                shutOut.withoutOffer(auction),
                form.revision(auction.timetable().id()));
    }

    @POST
    @Path("auctions/{id}/reopen")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.REOPEN_GATE)
    public Response reopen(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        Map<Milestone, Instant> dates = timetableForm.read(form, REOPENED, Map.of());

        return form.submit(
                () -> {
                    reopen.run(viewer.actor(), id, form.revision(), dates, reason);
                    return Redirect.to(Links.auction(id), "The gate is open again, and the market has been told.");
                },
                () -> Templates.reopen(auction(id), shutOut.withoutOffer(auction(id)), form),
                () -> Form.empty().revision(auction(id).timetable().id()));
    }

    private Auction auction(long id) {
        return gate.read(viewer.actor(), id);
    }

    private Stake stake(Auction auction) {
        List<Application> live = applications.live(auction);
        return new Stake(
                live.size(),
                live.stream()
                        .flatMap(application -> application.qualified().stream())
                        .map(decided -> decided.figures().grossTotal())
                        .reduce(Megawatts.ZERO, Megawatts::plus),
                offers.currentOfferTimes(auction).size());
    }
}
