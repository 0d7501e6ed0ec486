package io.headroom.web.qualification.decision;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Outcome;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationGate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves staff the page of one application, and takes that page's forms. The operator assigns the application, adds
 * notes, and accepts or rejects it; the regulator can send the decision back.
 */
@Path("/")
@Produces(Site.HTML)
public class CaseResource {
    private final Viewer viewer;
    private final ApplicationGate gate;
    private final CasePage page;
    private final DecideApplication decide;
    private final SendBackDecision sendBack;
    private final HandleApplication handle;

    CaseResource(
            Viewer viewer,
            ApplicationGate gate,
            CasePage page,
            DecideApplication decide,
            SendBackDecision sendBack,
            HandleApplication handle) {
        this.viewer = viewer;
        this.gate = gate;
        this.page = page;
        this.decide = decide;
        this.sendBack = sendBack;
        this.handle = handle;
    }

    @GET
    @Path("queue/{id}")
    @Guarded(Action.READ_QUEUE)
    public TemplateInstance show(@RestPath long id) {
        return page.of(id, Form.empty());
    }

    @POST
    @Path("queue/{id}/decide")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DECIDE_APPLICATION)
    public Response decide(@RestPath long id, MultivaluedMap<String, String> posted) {
        Application application = gate.read(viewer.actor(), id);
        Form form = Form.posted(posted);
        Outcome outcome = form.entry("outcome", "a decision").constant(CasePage.AS_SUBMITTED);
        String reasons = Reasons.read(form);
        Verdict verdict = outcome == Outcome.ACCEPTED
                ? Verdict.accept(reasons).over(OverFindings.read(form))
                : Verdict.reject(reasons, Grounds.read(form));
        return form.submit(
                () -> {
                    decide.run(viewer.actor(), id, form.revision(), verdict);
                    return decided(application, outcome);
                },
                () -> page.of(id, form));
    }

    @POST
    @Path("queue/{id}/send-back")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.SEND_BACK_DECISION)
    public Response sendBack(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        return form.submit(
                () -> {
                    sendBack.run(viewer.actor(), id, form.revision(), reason);
                    return Redirect.to(Links.casePage(id), "The decision is back with the System Operators.");
                },
                () -> page.of(id, form));
    }

    @POST
    @Path("queue/{id}/assign")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.HANDLE_APPLICATION)
    public Response assign(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    String chosen = form.value("assignee");
                    handle.assign(
                            viewer.actor(),
                            id,
                            form.value("seen"),
                            form.pressed("take")
                                    ? viewer.account().id()
                                    : chosen.matches("\\d{1,18}") ? Long.parseLong(chosen) : 0);
                    return Redirect.to(
                            Links.casePage(id), form.pressed("take") ? "It is yours." : "The assignment is saved.");
                },
                () -> page.of(id, form));
    }

    @POST
    @Path("queue/{id}/notes")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.HANDLE_APPLICATION)
    public Response note(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String text = form.entry("note", "the note").paragraphs();
        return form.submit(
                () -> {
                    handle.note(viewer.actor(), id, text);
                    return Redirect.to(Links.casePage(id), "The note is saved. The applicant cannot see it.");
                },
                () -> page.of(id, form));
    }

    static Response decided(Application application, Outcome outcome) {
        return Redirect.to(
                Links.queue(application.auction().id()),
                application.marketUnit().label() + ": " + outcome.label().toLowerCase(Locale.ROOT)
                        + ". The applicant will not see this until it is released.");
    }
}
