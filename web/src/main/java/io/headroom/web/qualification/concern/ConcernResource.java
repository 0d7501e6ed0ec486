package io.headroom.web.qualification.concern;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.ConcernLinks;
import io.headroom.web.qualification.evidence.EvidenceFields;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import io.headroom.web.setup.auction.MomentForm;
import io.headroom.web.setup.holiday.WorkingDays;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the page of one concern to the applicant and to staff. On that page the applicant replies, and the operator
 * extends the reply date or resolves the concern.
 */
@Path("/")
@Produces(Site.HTML)
public class ConcernResource {
    @CheckedTemplate(basePath = "qualification/concern")
    static class Templates {
        static native TemplateInstance show(
                Application application, Concern concern, ApplicationFile applicationFile, Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Concerns concerns;
    private final ApplicationFiles applicationFiles;
    private final AnswerConcern answer;
    private final RaiseConcern raise;
    private final WorkingDays workingDays;

    ConcernResource(
            Viewer viewer,
            ApplicationGate gate,
            Concerns concerns,
            ApplicationFiles applicationFiles,
            AnswerConcern answer,
            RaiseConcern raise,
            WorkingDays workingDays) {
        this.viewer = viewer;
        this.gate = gate;
        this.concerns = concerns;
        this.applicationFiles = applicationFiles;
        this.answer = answer;
        this.raise = raise;
        this.workingDays = workingDays;
    }

    @GET
    @Path("applications/{id}/concerns/{number}")
    @Guarded(Action.READ_SUBMISSION)
    public TemplateInstance show(@RestPath long id, @RestPath int number) {
        Concern concern = concern(id, number);
        if (concern.openedAt() == null && viewer.may(Action.ANSWER_CONCERN)) {
            QuarkusTransaction.requiringNew().run(() -> concerns.opened(concern, viewer.now()));
        }
        return page(concern, Form.empty());
    }

    @POST
    @Path("applications/{id}/concerns/{number}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.ANSWER_CONCERN)
    public Response reply(@RestPath long id, @RestPath int number, @BeanParam EvidenceFields fields) {
        Concern concern = concern(id, number);
        Form form = fields.form();
        String text = form.entry("reason", "your reply").paragraphs();
        // A browser drops the chosen file when a form is shown again. So a kind or a description with no file means
        // that the applicant meant to attach one, and must be asked for it.
        boolean hasFile = EvidenceUpload.isChosen(fields.file())
                || !form.value("description").isBlank()
                || !form.value("kind").isBlank();
        Optional<EvidenceUpload> upload = hasFile
                ? form.read(() -> EvidenceUpload.read(
                        form, fields.file(), applicationFiles.of(viewer.actor(), concern.application())))
                : Optional.empty();
        return form.submit(
                () -> {
                    answer.reply(viewer.actor(), id, number, text, upload.orElse(null));
                    return Redirect.to(
                            ConcernLinks.path(concern),
                            "Your reply is with the System Operators. You can add to it until the reply date.");
                },
                () -> page(concern, form));
    }

    @POST
    @Path("applications/{id}/concerns/{number}/handle")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RAISE_CONCERN)
    public Response handle(@RestPath long id, @RestPath int number, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reason = Reasons.read(form);
        Optional<Instant> until =
                form.pressed("resolve") ? Optional.empty() : MomentForm.read(form.at("reply"), "the reply");
        until.ifPresent(date -> workingDays.question(form, Map.of("The reply date", date)));

        return form.submit(
                () -> {
                    until.ifPresentOrElse(
                            date -> raise.extend(viewer.actor(), id, number, date, reason),
                            () -> raise.resolve(viewer.actor(), id, number, reason));
                    return Redirect.to(
                            Links.casePage(id),
                            (until.isPresent() ? "The reply date has moved." : "The concern is resolved.")
                                    + " The applicant has been told.");
                },
                () -> page(concern(id, number), form));
    }

    private Concern concern(long id, int number) {
        return concerns.numbered(gate.read(viewer.actor(), id), number).orElseThrow(NotFoundException::new);
    }

    private TemplateInstance page(Concern concern, Form form) {
        return Templates.show(
                concern.application(), concern, applicationFiles.of(viewer.actor(), concern.application()), form);
    }
}
