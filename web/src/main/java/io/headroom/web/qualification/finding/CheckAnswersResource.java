package io.headroom.web.qualification.finding;

import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Chart;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.Draft;
import io.headroom.web.qualification.application.LapseExceptions;
import io.headroom.web.qualification.application.LimitCharts;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.qualification.application.SubmitApplication;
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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the page on which a participant checks an application, reads what the checks found, and submits it. */
@Path("/")
@Produces(Site.HTML)
public class CheckAnswersResource {
    @CheckedTemplate(basePath = "qualification/finding")
    static class Templates {
        static native TemplateInstance check(
                Application application,
                Listing answers,
                QualificationFigures figures,
                List<Listing.Difference> differences,
                ApplicationFile applicationFile,
                List<Finding> findings,
                List<LapseExceptions.Lapse> lapses,
                List<Chart> charts,
                Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Assessor assessor;
    private final SubmitApplication submit;
    private final ApplicationFiles applicationFiles;
    private final Checks checks;
    private final LapseExceptions lapses;

    CheckAnswersResource(
            Viewer viewer,
            ApplicationGate gate,
            Assessor assessor,
            SubmitApplication submit,
            ApplicationFiles applicationFiles,
            Checks checks,
            LapseExceptions lapses) {
        this.viewer = viewer;
        this.gate = gate;
        this.assessor = assessor;
        this.submit = submit;
        this.applicationFiles = applicationFiles;
        this.checks = checks;
        this.lapses = lapses;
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
                assessor.inWords(application.auction(), answers, QualificationFigures.of(capacity)),
                last == null
                        ? List.of()
                        : Listing.joining(Stream.of(listing, AnswerListing.of(Figures.of(capacity))))
                                .since(AnswerListing.withFigures(last.assessment())),
                applicationFiles.of(viewer.actor(), application),

                // The page lists missing evidence by itself, with a link to attach it.
                checks.forApplicant(application, answers).stream()
                        .filter(finding -> finding.check() != Check.EVIDENCE)
                        .toList(),
                lapses.wouldLapse(application, answers),
                LimitCharts.of(draft, answers),
                form.revision(draft.revision()));
    }
}
