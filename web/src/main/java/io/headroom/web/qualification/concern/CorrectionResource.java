package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.qualification.application.Questionnaire;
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
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the form on which an applicant corrects the answers that a concern is about. */
@Path("/")
@Produces(Site.HTML)
public class CorrectionResource {
    @CheckedTemplate(basePath = "qualification/concern")
    static class Templates {
        static native TemplateInstance correct(
                Application application,
                Concern concern,
                Questionnaire questionnaire,
                boolean asksDuration,
                QualificationFigures figures,
                Form form);

        static native TemplateInstance figures(QualificationFigures figures);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Concerns concerns;
    private final Assessor assessor;
    private final AnswerConcern answer;

    CorrectionResource(
            Viewer viewer, ApplicationGate gate, Concerns concerns, Assessor assessor, AnswerConcern answer) {
        this.viewer = viewer;
        this.gate = gate;
        this.concerns = concerns;
        this.assessor = assessor;
        this.answer = answer;
    }

    @GET
    @Path("applications/{id}/concerns/{number}/correct")
    @Guarded(Action.ANSWER_CONCERN)
    public TemplateInstance start(@RestPath long id, @RestPath int number) {
        Concern concern = answer.open(gate.before(viewer.actor(), Action.ANSWER_CONCERN, id), number, viewer.now());
        return page(concern, saved(concern));
    }

    @POST
    @Path("applications/{id}/concerns/{number}/correct")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.ANSWER_CONCERN)
    public Response correct(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        Concern concern = concern(id, number);
        Form form = Form.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(page(concern, form)).build();
        }
        Answers corrected = read(concern, form);
        String why = form.entry("reason", "why you are correcting it").paragraphs();
        return form.submit(
                () -> Redirect.to(
                        Links.submission(
                                id, answer.correct(viewer.actor(), id, number, form.revision(), corrected, why)),
                        "Your correction answers the concern, and is with the System Operators."),
                () -> page(concern, form),
                () -> saved(concern).set("reason", form.value("reason")));
    }

    @POST
    @Path("applications/{id}/concerns/{number}/correct/figures")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.ANSWER_CONCERN)
    public TemplateInstance figures(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        return Templates.figures(figuresFor(concern(id, number), Form.posted(posted)));
    }

    /** Reads the corrected answers. Plant that the concern does not name keeps its submitted answers. */
    private Answers read(Concern concern, Form form) {
        Answers submitted = concern.application().submittedAnswers();
        Set<String> named = concern.subjects().stream().map(Subject::key).collect(Collectors.toSet());
        if (asksDuration(concern)) {
            named.add(Questionnaire.DURATION);
        }
        Questionnaire.write(submitted).values().forEach((field, value) -> {
            if (!named.contains(field.substring(0, field.indexOf('.')))) {
                form.set(field, value);
            }
        });
        if (!submitted.statesNewCapacity() && !asksDuration(concern)) {
            form.at(Questionnaire.DURATION).set("years", 1);
        }
        return assessor.questionnaire(concern.application().auction(), submitted.subjects())
                .read(form);
    }

    private static boolean asksDuration(Concern concern) {
        return concern.topics().contains(Topic.DURATION);
    }

    private static Form saved(Concern concern) {
        Submission last = requireNonNull(concern.application().submission());
        return Questionnaire.write(last.assessment().answers()).revision(last.number());
    }

    private QualificationFigures figuresFor(Concern concern, Form typed) {
        Form form = Form.of(typed.values());
        Answers answers = read(concern, form);
        return form.hasErrors()
                ? QualificationFigures.lacking(form)
                : assessor.figuresFor(
                        concern.application(), answers, concern.application().wasEnteredByOperator());
    }

    private Concern concern(long id, int number) {
        return concerns.numbered(gate.read(viewer.actor(), id), number).orElseThrow(NotFoundException::new);
    }

    private TemplateInstance page(Concern concern, Form form) {
        return Templates.correct(
                concern.application(),
                concern,
                assessor.questionnaire(concern.application().auction(), concern.subjects()),
                asksDuration(concern),
                figuresFor(concern, form),
                form);
    }
}
