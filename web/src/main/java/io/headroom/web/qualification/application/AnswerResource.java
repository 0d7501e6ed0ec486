package io.headroom.web.qualification.application;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.CommissionedSize;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.plant.PlantRegister;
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
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves the question pages of a participant's draft application: one for each unit, generator or Demand Site, and one
 * for the duration.
 */
@Path("/")
@Produces(Site.HTML)
public class AnswerResource {
    @CheckedTemplate(basePath = "qualification/application")
    static class Templates {
        static native TemplateInstance answer(
                Application application,
                Questions questions,
                @Nullable QualificationFigures figures,
                @Nullable CommissionedSize built,
                @Nullable BigDecimal suggested,
                Form form);

        static native TemplateInstance duration(Application application, Form form);

        static native TemplateInstance figures(QualificationFigures figures);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Assessor assessor;
    private final LiveFigures live;
    private final SaveDraft save;
    private final PlantRegister register;

    AnswerResource(
            Viewer viewer,
            ApplicationGate gate,
            Assessor assessor,
            LiveFigures live,
            SaveDraft save,
            PlantRegister register) {
        this.viewer = viewer;
        this.gate = gate;
        this.assessor = assessor;
        this.live = live;
        this.save = save;
        this.register = register;
    }

    @GET
    @Path("applications/{id}/answers/{key}")
    @Guarded(Action.EDIT_APPLICATION)
    public TemplateInstance task(@RestPath long id, @RestPath String key) {
        Draft draft = assessor.draft(gate.before(viewer.actor(), Action.EDIT_APPLICATION, id));
        return page(draft, key, saved(draft, key));
    }

    @POST
    @Path("applications/{id}/answers/{key}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_APPLICATION)
    public Response save(@RestPath long id, @RestPath String key, MultivaluedMap<String, String> posted) {
        Draft draft = assessor.draft(gate.read(viewer.actor(), id));
        Form form = Form.posted(posted);
        if (form.pressed("refresh")) {
            return Response.ok(page(draft, key, form)).build();
        }
        boolean later = form.pressed("later");
        if (!later && key.equals(Questionnaire.DURATION)) {
            Questionnaire.duration(form);
        } else if (!later) {
            AnswerForm.read(form, draft.questionnaire().about(key), 1);
        }
        return form.submit(
                () -> {
                    save.run(viewer.actor(), id, key, form.revision(), form);
                    return later
                            ? Redirect.to(Links.application(id), "Saved as a draft, just as you typed it.")
                            : Redirect.to(Links.nextTask(id));
                },
                () -> page(draft, key, form),
                () -> saved(draft, key));
    }

    /**
     * Redirects to the first unfinished task. If there is none, redirects to the page for checking the answers, or to
     * the task list if the application still cannot be submitted.
     */
    @GET
    @Path("applications/{id}/next")
    @Guarded(Action.EDIT_APPLICATION)
    public Response next(@RestPath long id) {
        Draft draft = assessor.draft(gate.before(viewer.actor(), Action.EDIT_APPLICATION, id));
        return Redirect.to(draft.tasks().stream()
                .filter(task -> !task.done())
                .findFirst()
                .map(task -> Links.answers(id, task.key()))
                .orElse(draft.isComplete() ? Links.checkAnswers(id) : Links.application(id)));
    }

    @POST
    @Path("applications/{id}/answers/{key}/figures")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_APPLICATION)
    public TemplateInstance figures(@RestPath long id, @RestPath String key, MultivaluedMap<String, String> posted) {
        Draft draft = assessor.draft(gate.before(viewer.actor(), Action.EDIT_APPLICATION, id));
        return Templates.figures(figuresFor(draft, draft.questionnaire().about(key), Form.posted(posted))
                .orElseThrow(NotFoundException::new));
    }

    private static Form saved(Draft draft, String key) {
        return draft.form().revision(draft.revision(key));
    }

    private TemplateInstance page(Draft draft, String key, Form form) {
        if (key.equals(Questionnaire.DURATION)) {
            return Templates.duration(draft.application(), form);
        }
        Questions questions = draft.questionnaire().about(key);
        return Templates.answer(
                draft.application(),
                questions,
                figuresFor(draft, questions, form).orElse(null),
                register.of(Set.of(questions.subject().unitId()))
                        .size(questions.subject().plant())
                        .orElse(null),
                draft.suggestedArhlFactor(questions).orElse(null),
                form);
    }

    /** Returns the figures for what has been typed, or empty for a Demand Site, which has no figures of its own. */
    private Optional<QualificationFigures> figuresFor(Draft draft, Questions questions, Form form) {
        return questions.subject().isSite()
                ? Optional.empty()
                : Optional.of(live.of(draft.application(), questions, form));
    }
}
