package io.headroom.web.decision;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Decision;
import io.headroom.persistence.application.Decisions;
import io.headroom.persistence.application.Outcome;
import io.headroom.persistence.application.Status;
import io.headroom.persistence.application.Submission;
import io.headroom.persistence.application.Submissions;
import io.headroom.persistence.audit.RecordType;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.access.Viewer;
import io.headroom.web.application.AnswerListing;
import io.headroom.web.application.ApplicationGate;
import io.headroom.web.application.Assessor;
import io.headroom.web.audit.AuditTrail;
import io.headroom.web.form.Form;
import io.headroom.web.form.Option;
import io.headroom.web.form.Reasons;
import io.headroom.web.page.Notice;
import io.headroom.web.page.Site;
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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Reading one application, and deciding it. */
@Path("/")
@Produces(Site.HTML)
public class ReviewResource {
    private static final List<Outcome> AS_SUBMITTED = List.of(Outcome.ACCEPTED, Outcome.REJECTED);
    private static final List<Option> OUTCOMES =
            Option.of(AS_SUBMITTED, outcome -> outcome == Outcome.ACCEPTED ? "Accept it as submitted" : "Reject it");

    @CheckedTemplate(basePath = "decision")
    static class Templates {
        static native TemplateInstance review(Application application, Review review, List<Option> outcomes, Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Assessor assessor;
    private final Submissions submissions;
    private final Decisions decisions;
    private final AuditTrail audit;
    private final DecideApplication decide;
    private final SendBackDecision sendBack;

    ReviewResource(
            Viewer viewer,
            ApplicationGate gate,
            Assessor assessor,
            Submissions submissions,
            Decisions decisions,
            AuditTrail audit,
            DecideApplication decide,
            SendBackDecision sendBack) {
        this.viewer = viewer;
        this.gate = gate;
        this.assessor = assessor;
        this.submissions = submissions;
        this.decisions = decisions;
        this.audit = audit;
        this.decide = decide;
        this.sendBack = sendBack;
    }

    @GET
    @Path("queue/{id}")
    @Guarded(Action.READ_QUEUE)
    public TemplateInstance review(@RestPath long id) {
        return page(id, Form.empty());
    }

    @POST
    @Path("queue/{id}/decide")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DECIDE_APPLICATION)
    public Response decide(@RestPath long id, MultivaluedMap<String, String> posted) {
        Application application = gate.read(viewer.actor(), id);
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    Outcome outcome = form.entry("outcome", "a decision").constant(AS_SUBMITTED);
                    String reasons = Reasons.read(form);
                    form.requireValid();
                    decide.run(
                            viewer.actor(),
                            id,
                            form.revision(),
                            outcome == Outcome.ACCEPTED ? Verdict.accept(reasons) : Verdict.reject(reasons));
                    return decided(application, outcome);
                },
                () -> page(id, form));
    }

    @POST
    @Path("queue/{id}/send-back")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SEND_BACK_DECISION)
    public Response sendBack(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    String reason = Reasons.read(form);
                    form.requireValid();
                    sendBack.run(viewer.actor(), id, form.revision(), reason);
                    return Notice.redirect("/queue/" + id, "The decision is back with the System Operators.");
                },
                () -> page(id, form));
    }

    static Response decided(Application application, Outcome outcome) {
        return Notice.redirect(
                "/auctions/" + application.auction().id() + "/queue",
                application.marketUnit().label() + ": " + outcome.label().toLowerCase(Locale.ROOT)
                        + ". The applicant will not see this until it is released.");
    }

    private TemplateInstance page(long id, Form form) {
        Application application = gate.read(viewer.actor(), id);
        List<Submission> versions = submissions.newestFirst(application);
        Assessment submitted = versions.get(0).assessment();
        Optional<Decision> decision = Optional.ofNullable(application.decision());
        Review review = new Review(
                versions.get(0),
                AnswerListing.of(submitted),
                assessor.again(application, submitted),
                versions.size() == 1
                        ? List.of()
                        : AnswerListing.withFigures(submitted)
                                .since(AnswerListing.withFigures(versions.get(1).assessment())),
                versions,
                decision.map(DecisionView::of).orElse(null),
                decision.flatMap(latest -> decisions.stepOf(latest, Status.SENT_BACK))
                        .orElse(null),
                assessor.movementForStaff(application).orElse(null),
                DecideApplication.isSettled(application, assessor),
                audit.history(viewer.actor(), RecordType.APPLICATION, id));
        // The reader has the current record in front of them only after a conflict, or on a fresh page.
        return Templates.review(
                application,
                review,
                OUTCOMES,
                form.revision().isEmpty() ? form.revision(DecideApplication.revision(application)) : form);
    }
}
