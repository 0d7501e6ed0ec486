package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
import io.headroom.web.qualification.optout.AbsentUnits;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Serves staff the queue of an auction's applications. It also serves the pages on which the operator releases the
 * decisions and the regulator approves them.
 */
@Path("/")
@Produces(Site.HTML)
public class QueueResource {
    private static final List<Status> STATUSES =
            Stream.of(Status.values()).filter(status -> status != Status.DRAFT).toList();

    @CheckedTemplate(basePath = "qualification/decision")
    static class Templates {
        static native TemplateInstance queue(
                Auction auction,
                Paged<Application> page,
                List<Row> rows,
                Map<Status, Long> counts,
                DecisionBatch batch,
                List<Option> statuses,
                List<Option> kinds,
                List<Option> assignees,
                List<Ordering> orders,
                Form filter);

        static native TemplateInstance release(
                Auction auction, DecisionBatch batch, Map<Application, List<Finding>> since, Form form);

        static native TemplateInstance approve(
                Auction auction,
                List<String> blockers,
                List<Application> ready,
                List<Application> overFindings,
                Map<Application, List<Finding>> since,
                AbsentUnits.Summary absent,
                Form form);
    }

    public record Row(Application application, List<String> findings, List<Concern> concerns) {}

    private final Viewer viewer;
    private final AuctionGate gate;
    private final Applications applications;
    private final Assessor assessor;
    private final ReleaseDecisions release;
    private final ApproveDecisions approve;
    private final Accounts accounts;
    private final Checks checks;
    private final Concerns concerns;
    private final AbsentUnits absentUnits;

    QueueResource(
            Viewer viewer,
            AuctionGate gate,
            Applications applications,
            Assessor assessor,
            ReleaseDecisions release,
            ApproveDecisions approve,
            Accounts accounts,
            Checks checks,
            Concerns concerns,
            AbsentUnits absentUnits) {
        this.viewer = viewer;
        this.gate = gate;
        this.applications = applications;
        this.assessor = assessor;
        this.release = release;
        this.approve = approve;
        this.accounts = accounts;
        this.checks = checks;
        this.concerns = concerns;
        this.absentUnits = absentUnits;
    }

    @GET
    @Path("auctions/{id}/queue")
    @Guarded(Action.READ_QUEUE)
    public TemplateInstance queue(
            @RestPath long id,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @Nullable Status status,
            @RestQuery @Nullable UnitKind kind,
            @RestQuery @Nullable Long assignee,
            @RestQuery @DefaultValue("") String sort,
            @RestQuery int page) {
        Auction auction = gate.read(viewer.actor(), id);
        Form filter = Form.empty()
                .set("search", search)
                .set("status", status)
                .set("kind", kind)
                .set("assignee", assignee)
                .set("sort", sort);
        Paged<Application> shown = Paged.of(
                applications.queue(auction, new Applications.Filter(search, status, kind, assignee), sort), page);
        Map<Long, List<Finding>> findings = checks.of(
                auction,
                shown.items().stream()
                        .filter(application -> application.status().awaitsDecision())
                        .toList());
        List<Concern> open = concerns.unclosedIn(auction);
        List<Option> assignees = new ArrayList<>(List.of(new Option("0", "Nobody")));
        assignees.addAll(Option.of(accounts.active(Role.OPERATOR.name()), Account::id, Account::name));
        return Templates.queue(
                auction,
                shown,
                shown.items().stream()
                        .map(application -> new Row(
                                application,
                                findings.getOrDefault(application.id(), List.of()).stream()
                                        .map(Finding::title)
                                        .distinct()
                                        .toList(),
                                open.stream()
                                        .filter(concern -> concern.application().id() == application.id())
                                        .toList()))
                        .toList(),
                applications.counts(auction),
                DecisionBatch.of(applications.unsettled(auction), assessor),
                Option.of(STATUSES, Status::label),
                Option.of(List.of(UnitKind.values()), UnitKind::label),
                assignees,
                Applications.QUEUE_ORDERS,
                filter);
    }

    @GET
    @Path("auctions/{id}/release")
    @Guarded(Action.RELEASE_DECISIONS)
    public TemplateInstance releasePage(@RestPath long id) {
        return releasePage(gate.before(viewer.actor(), Action.RELEASE_DECISIONS, id), Form.empty());
    }

    @POST
    @Path("auctions/{id}/release")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RELEASE_DECISIONS)
    public Response release(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    release.run(viewer.actor(), id, form.revision());
                    return Redirect.to(
                            Links.queue(id),
                            "The provisional decisions are released. Each applicant can now read its own.");
                },
                () -> releasePage(gate.read(viewer.actor(), id), form));
    }

    @GET
    @Path("auctions/{id}/approve")
    @Guarded(Action.APPROVE_DECISIONS)
    public TemplateInstance approvePage(@RestPath long id) {
        return approvePage(gate.before(viewer.actor(), Action.APPROVE_DECISIONS, id), Form.empty());
    }

    @POST
    @Path("auctions/{id}/approve")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.APPROVE_DECISIONS)
    public Response approve(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    approve.run(viewer.actor(), id, form.revision());
                    return Redirect.to(Links.queue(id), "The decisions are approved, and are now final.");
                },
                () -> approvePage(gate.read(viewer.actor(), id), form));
    }

    private TemplateInstance releasePage(Auction auction, Form form) {
        DecisionBatch batch = DecisionBatch.of(applications.live(auction), assessor);
        return Templates.release(
                auction, batch, checks.sinceDecided(auction, batch.unreleased()), form.revision(batch.revision()));
    }

    private TemplateInstance approvePage(Auction auction, Form form) {
        DecisionBatch batch = DecisionBatch.of(applications.live(auction), assessor);
        Instant now = viewer.now();
        List<Application> ready = batch.approvable(now);
        return Templates.approve(
                auction,
                batch.beforeApproval(now),
                ready,
                ready.stream()
                        .filter(application ->
                                requireNonNull(application.decision()).findingsReason() != null)
                        .toList(),
                checks.sinceDecided(auction, ready),
                absentUnits.summary(auction),
                form.revision(batch.approvalRevision(now)));
    }
}
