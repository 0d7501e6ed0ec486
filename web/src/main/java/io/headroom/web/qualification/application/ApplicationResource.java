package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Outcome;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.sale.Sales;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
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
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves a participant's list of units and applications in an auction, and each application's task list. It also takes
 * the requests to start an application, discard changes to it, and withdraw it.
 */
@Path("/")
@Produces(Site.HTML)
public class ApplicationResource {
    @CheckedTemplate(basePath = "qualification/application")
    static class Templates {
        static native TemplateInstance portfolio(Auction auction, Portfolio portfolio, Set<Long> asked);

        static native TemplateInstance tasks(
                Application application,
                Draft draft,
                ApplicationFile applicationFile,
                @Nullable ReissueEffect moved,
                @Nullable Application overruled,
                List<Submission> submissions,
                List<AuditEvent> history,
                Form form);

        static native TemplateInstance withdraw(Application application, Form form);
    }

    private final Viewer viewer;
    private final Concerns concerns;
    private final AuctionGate auctions;
    private final ApplicationGate gate;
    private final MarketUnits marketUnits;
    private final Applications applications;
    private final Submissions submissions;
    private final Assessor assessor;
    private final AuditTrail audit;
    private final StartApplication start;
    private final SaveDraft save;
    private final WithdrawApplication withdraw;
    private final ApplicationFiles applicationFiles;
    private final OptOuts optOuts;
    private final Sales sales;

    ApplicationResource(
            Concerns concerns,
            Viewer viewer,
            AuctionGate auctions,
            ApplicationGate gate,
            MarketUnits marketUnits,
            Applications applications,
            Submissions submissions,
            Assessor assessor,
            AuditTrail audit,
            StartApplication start,
            SaveDraft save,
            WithdrawApplication withdraw,
            ApplicationFiles applicationFiles,
            OptOuts optOuts,
            Sales sales) {
        this.viewer = viewer;
        this.concerns = concerns;
        this.auctions = auctions;
        this.gate = gate;
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.submissions = submissions;
        this.assessor = assessor;
        this.audit = audit;
        this.start = start;
        this.save = save;
        this.withdraw = withdraw;
        this.applicationFiles = applicationFiles;
        this.optOuts = optOuts;
        this.sales = sales;
    }

    @GET
    @Path("auctions/{id}/applications")
    @ByClient
    @Guarded(Action.READ_OWN_APPLICATION)
    public TemplateInstance portfolio(@RestPath long id) {
        Actor actor = viewer.actor();
        Auction auction = auctions.read(actor, id);
        return Templates.portfolio(
                auction,
                Portfolio.of(
                        auction,
                        marketUnits.ownedBy(actor.companies()),
                        applications.ownedBy(actor.companies()),
                        optOuts.latestIn(auction),
                        assessor,
                        viewer.stageOf(auction)),
                concerns.unclosedIn(auction).stream()
                        .filter(concern -> concern.awaitsReply(viewer.now()))
                        .map(concern -> concern.application().id())
                        .collect(Collectors.toSet()));
    }

    @POST
    @Path("auctions/{id}/applications/{marketUnitId}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_APPLICATION)
    public Response start(@RestPath long id, @RestPath long marketUnitId, MultivaluedMap<String, String> posted) {
        return Redirect.to(Links.application(
                start.run(viewer.actor(), id, marketUnitId, Form.posted(posted).pressed("copy"))));
    }

    @GET
    @Path("applications/{id}")
    @Guarded(Action.READ_OWN_APPLICATION)
    public TemplateInstance tasks(@RestPath long id) {
        Application application = gate.read(viewer.actor(), id);
        Draft draft = assessor.draft(application);
        Optional<Application> overruled = StartApplication.lastSubmitted(
                        applications.of(application.marketUnit()).stream(), application.auction())
                .filter(last -> application.status() == Status.DRAFT
                        && last.releasedDecision() != null
                        && last.releasedDecision().outcome() != Outcome.ACCEPTED);
        return Templates.tasks(
                application,
                draft,
                applicationFiles.of(viewer.actor(), application),
                assessor.reissueEffectForOwner(application).orElse(null),
                overruled.orElse(null),
                submissions.newestFirst(application),
                history(application),
                Form.empty().revision(draft.revision()));
    }

    @POST
    @Path("applications/{id}/discard")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_APPLICATION)
    public Response discard(@RestPath long id, MultivaluedMap<String, String> posted) {
        save.discard(viewer.actor(), id, Form.posted(posted).revision());
        return Redirect.to(Links.application(id), "The answers are back to those that you last submitted.");
    }

    @GET
    @Path("applications/{id}/withdraw")
    @Guarded(Action.WITHDRAW_APPLICATION)
    public TemplateInstance withdrawPage(@RestPath long id) {
        return withdrawPage(gate.before(viewer.actor(), Action.WITHDRAW_APPLICATION, id), Form.empty());
    }

    @POST
    @Path("applications/{id}/withdraw")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.WITHDRAW_APPLICATION)
    public Response withdraw(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    withdraw.run(viewer.actor(), id, form.revision(), reason);
                    return Redirect.to(
                            Links.application(id),
                            "The application is withdrawn. You can submit it again until the deadline.");
                },
                () -> withdrawPage(gate.read(viewer.actor(), id), form));
    }

    private static TemplateInstance withdrawPage(Application application, Form form) {
        if (!application.status().isLive()) {
            throw new Refusal("", "There is no submitted application to withdraw");
        }
        return Templates.withdraw(
                application,
                form.revision(requireNonNull(application.submission()).number()));
    }

    /** Leaves out what a former owner did to its drafts. */
    private List<AuditEvent> history(Application application) {
        Instant bought = sales.owners().of(application.marketUnit()).stream()
                .map(sale -> requireNonNull(sale.endedAt()))
                .reduce(Instant.MIN, (earlier, later) -> later);
        return audit.history(viewer.actor(), RecordType.APPLICATION, application.id()).stream()
                .filter(event -> event.change().audience() != Audience.COMPANY
                        || event.at().isAfter(bought))
                .toList();
    }
}
