package io.headroom.web.qualification.decision;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.DecisionStep;
import io.headroom.persistence.qualification.application.Decisions;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.ReissueEffect;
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

/**
 * Serves an applicant its released decision, with the form to ask for or waive a review. It also serves the decision
 * letter, which staff can download too.
 */
@Path("/")
@Produces(Site.HTML)
public class DecisionResource {
    @CheckedTemplate(basePath = "qualification/decision")
    static class Templates {
        static native TemplateInstance released(
                Application application,
                DecisionView current,
                List<DecisionView> earlier,
                @Nullable DecisionStep approval,
                @Nullable ReissueEffect moved,
                ApplicationFile applicationFile,
                Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Decisions decisions;
    private final Assessor assessor;
    private final ApplicationFiles applicationFiles;
    private final AskForReview ask;
    private final Site site;

    DecisionResource(
            Viewer viewer,
            ApplicationGate gate,
            Decisions decisions,
            Assessor assessor,
            ApplicationFiles applicationFiles,
            AskForReview ask,
            Site site) {
        this.viewer = viewer;
        this.gate = gate;
        this.decisions = decisions;
        this.assessor = assessor;
        this.applicationFiles = applicationFiles;
        this.ask = ask;
        this.site = site;
    }

    @GET
    @Path("applications/{id}/decision")
    @Guarded(Action.READ_OWN_APPLICATION)
    public TemplateInstance released(@RestPath long id) {
        return page(id, Form.empty());
    }

    @POST
    @Path("applications/{id}/decision")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.ASK_FOR_REVIEW)
    public Response askForReview(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String grounds = form.pressed("waive") ? "" : Reasons.read(form);
        return form.submit(
                () -> {
                    if (form.pressed("waive")) {
                        if (!form.checked("waive")) {
                            throw new Refusal("waive", "Confirm that you give up the review");
                        }
                        ask.waive(viewer.actor(), id, form.revision());
                        return Redirect.to(
                                Links.decision(id), "You have waived the review. The decision can now be approved.");
                    }
                    ask.run(viewer.actor(), id, form.revision(), grounds, form.checked("moreToCome"));
                    return Redirect.to(
                            Links.decision(id), "Your request is received. A different operator will decide it.");
                },
                () -> page(id, form));
    }

    @GET
    @Path("applications/{id}/decisions/{decision}/letter.pdf")
    @Guarded(Action.READ_SUBMISSION)
    public Response letter(@RestPath long id, @RestPath long decision) {
        Application application = gate.read(viewer.actor(), id);
        Decision released = decisions.released(application).stream()
                .filter(found -> found.id() == decision)
                .findFirst()
                .orElseThrow(NotFoundException::new);
        ApplicationFile applicationFile = applicationFiles.of(viewer.actor(), application);
        DecisionLetter letter = new DecisionLetter(
                application,
                DecisionView.of(released, applicationFile.concerns()),
                decisions.stepOf(released, Status.RELEASED).orElseThrow(),
                applicationFile.reviews().stream()
                        .filter(request ->
                                released.onReview() && request.decision().id() < decision)
                        .findFirst()
                        .orElse(null),
                Site.disclaimer(site.isDemo()));
        return Download.of(letter.pdf(), "application/pdf", "Decision " + letter.reference(), "pdf");
    }

    private TemplateInstance page(long id, Form form) {
        Application application = gate.read(viewer.actor(), id);
        ApplicationFile applicationFile = applicationFiles.of(viewer.actor(), application);
        List<DecisionView> released = decisions.released(application).stream()
                .map(decision -> DecisionView.of(decision, applicationFile.concerns()))
                .toList();
        if (released.isEmpty()) {
            throw new NotFoundException();
        }
        Decision current = released.get(0).decision();
        return Templates.released(
                application,
                released.get(0),
                released.subList(1, released.size()),
                decisions.stepOf(current, Status.APPROVED).orElse(null),
                assessor.reissueEffectForOwner(application).orElse(null),
                applicationFile,
                form.revision(current.id()));
    }
}
