package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Outcome;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.qualification.application.Questionnaire;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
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
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the form on which the operator decides an application by substituting other values for the applicant's
 * answers.
 */
@Path("/")
@Produces(Site.HTML)
public class SubstituteResource {
    @CheckedTemplate(basePath = "qualification/decision")
    static class Templates {
        static native TemplateInstance substitute(
                Application application,
                Questionnaire questionnaire,
                ApplicationFile applicationFile,
                QualificationFigures figures,
                List<Finding> findings,
                Form form);

        static native TemplateInstance figures(QualificationFigures figures);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Assessor assessor;
    private final DecideApplication decide;
    private final ApplicationFiles applicationFiles;
    private final Checks checks;

    SubstituteResource(
            Viewer viewer,
            ApplicationGate gate,
            Assessor assessor,
            DecideApplication decide,
            ApplicationFiles applicationFiles,
            Checks checks) {
        this.viewer = viewer;
        this.gate = gate;
        this.assessor = assessor;
        this.decide = decide;
        this.applicationFiles = applicationFiles;
        this.checks = checks;
    }

    @GET
    @Path("queue/{id}/substitute")
    @Guarded(Action.DECIDE_APPLICATION)
    public TemplateInstance start(@RestPath long id) {
        Application application = gate.before(viewer.actor(), Action.DECIDE_APPLICATION, id);
        return page(application, saved(application));
    }

    @POST
    @Path("queue/{id}/substitute")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DECIDE_APPLICATION)
    public Response substitute(@RestPath long id, MultivaluedMap<String, String> posted) {
        Application application = gate.read(viewer.actor(), id);
        Form form = Form.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(page(application, form)).build();
        }
        Answers substitutes = questionnaire(application).read(form);
        String reasons =
                form.entry("reason", "the reasons for the substitution").paragraphs();
        Grounds grounds = Grounds.read(form);
        OverFindings over = OverFindings.read(form);
        return form.submit(
                () -> {
                    decide.run(
                            viewer.actor(),
                            id,
                            form.revision(),
                            Verdict.substitute(reasons, grounds, substitutes, form.checked("alternativeProcess"))
                                    .over(over));
                    return CaseResource.decided(application, Outcome.SUBSTITUTED);
                },
                () -> page(application, form),
                () -> {
                    Form saved = saved(application);
                    Stream.of("reason", "concerns", "ground", "discretion", "findingsReason")
                            .forEach(own -> saved.set(own, form.value(own)));
                    return saved;
                });
    }

    @POST
    @Path("queue/{id}/substitute/figures")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DECIDE_APPLICATION)
    public TemplateInstance figures(@RestPath long id, MultivaluedMap<String, String> posted) {
        return Templates.figures(
                figuresFor(gate.before(viewer.actor(), Action.DECIDE_APPLICATION, id), Form.posted(posted)));
    }

    /** Fills the form with the values of the latest decision if it has any, and otherwise with the submitted values. */
    private static Form saved(Application application) {
        Assessment from = Optional.ofNullable(application.decision())
                .map(Decision::assessment)
                .orElse(submitted(application));
        return Questionnaire.write(from.answers())
                .set("alternativeProcess", from.alternativeProcess())
                .revision(DecideApplication.revision(application));
    }

    private TemplateInstance page(Application application, Form form) {
        return Templates.substitute(
                application,
                questionnaire(application),
                applicationFiles.of(viewer.actor(), application),
                figuresFor(application, form),
                questionnaire(application)
                        .tryRead(form)
                        .map(answers -> checks.ofDecided(application, answers, form.checked("alternativeProcess")))
                        .orElse(List.of()),
                form);
    }

    private QualificationFigures figuresFor(Application application, Form typed) {
        Form form = Form.of(typed.values());
        Answers answers = questionnaire(application).read(form);
        return form.hasErrors()
                ? QualificationFigures.lacking(form)
                : assessor.figuresFor(application, answers, form.checked("alternativeProcess"));
    }

    private Questionnaire questionnaire(Application application) {
        return assessor.questionnaire(
                application.auction(), submitted(application).answers().subjects());
    }

    private static Assessment submitted(Application application) {
        return requireNonNull(application.submission()).assessment();
    }
}
