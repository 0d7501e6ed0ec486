package io.headroom.web.qualification.application;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the receipt for each submitted version of an application, to its company and to staff.
 */
@Path("/")
@Produces(Site.HTML)
public class SubmissionResource {
    @CheckedTemplate(basePath = "qualification/application")
    static class Templates {
        static native TemplateInstance receipt(
                Application application, Submission submission, Listing answers, QualificationFigures figures);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Submissions submissions;

    SubmissionResource(Viewer viewer, ApplicationGate gate, Submissions submissions) {
        this.viewer = viewer;
        this.gate = gate;
        this.submissions = submissions;
    }

    @GET
    @Path("applications/{id}/submissions/{number}")
    @Guarded(Action.READ_SUBMISSION)
    public TemplateInstance receipt(@RestPath long id, @RestPath int number) {
        Application application = gate.read(viewer.actor(), id);
        Submission submission = submissions.version(application, number).orElseThrow(NotFoundException::new);
        return Templates.receipt(
                application,
                submission,
                AnswerListing.of(submission.assessment()),
                QualificationFigures.of(submission.assessment()));
    }

    @GET
    @Path("applications/{id}/submissions/{number}/receipt.json")
    @Guarded(Action.READ_SUBMISSION)
    public Response download(@RestPath long id, @RestPath int number) {
        Submission submission =
                submissions.version(gate.read(viewer.actor(), id), number).orElseThrow(NotFoundException::new);
        return Download.json(submission.receipt(), submission.reference());
    }
}
