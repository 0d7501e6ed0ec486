package io.headroom.web.qualification.application;

import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.export.Download;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the page on which a participant checks and submits an application, and the receipt for each submitted version,
 * which staff can also read.
 */
@Path("/")
@Produces(Site.HTML)
public class SubmissionResource {
    @CheckedTemplate(basePath = "qualification/application")
    static class Templates {
        static native TemplateInstance check(
                Application application,
                Listing answers,
                QualificationFigures figures,
                List<Listing.Difference> differences,
                ApplicationFile applicationFile,
                Form form);

        static native TemplateInstance receipt(
                Application application, Submission submission, Listing answers, QualificationFigures figures);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Assessor assessor;
    private final Submissions submissions;
    private final SubmitApplication submit;
    private final ApplicationFiles applicationFiles;

    SubmissionResource(
            Viewer viewer,
            ApplicationGate gate,
            Assessor assessor,
            Submissions submissions,
            SubmitApplication submit,
            ApplicationFiles applicationFiles) {
        this.viewer = viewer;
        this.gate = gate;
        this.assessor = assessor;
        this.submissions = submissions;
        this.submit = submit;
        this.applicationFiles = applicationFiles;
    }

    @GET
    @Path("applications/{id}/check")
    @Guarded(Action.SUBMIT_APPLICATION)
    public TemplateInstance check(@RestPath long id) {
        return checkPage(gate.before(viewer.actor(), Action.SUBMIT_APPLICATION, id), Form.empty());
    }

    @POST
    @Path("applications/{id}/check")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SUBMIT_APPLICATION)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> Redirect.to(Links.submission(id, submit.run(viewer.actor(), id, form.revision()))),
                () -> checkPage(gate.read(viewer.actor(), id), form));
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

    private TemplateInstance checkPage(Application application, Form form) {
        Draft draft = assessor.draft(application);
        Answers answers = draft.answers()
                .orElseThrow(
                        () -> new Refusal("", "The application is not complete. Its task list shows what is left"));
        QualifiedCapacity capacity = assessor.qualify(application, answers, false);
        Listing listing = AnswerListing.of(answers, application.auction().codeVersion());
        Submission last = application.submission();
        return Templates.check(
                application,
                listing,
                QualificationFigures.of(capacity),
                last == null
                        ? List.of()
                        : Listing.joining(Stream.of(listing, AnswerListing.of(Figures.of(capacity))))
                                .since(AnswerListing.withFigures(last.assessment())),
                applicationFiles.of(viewer.actor(), application),
                form.revision(draft.revision()));
    }
}
