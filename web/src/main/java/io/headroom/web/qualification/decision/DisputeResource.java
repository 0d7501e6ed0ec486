package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.decision.Dispute;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationGate;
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
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the operator's form for recording the outcome of a dispute, or a court order, about a qualification decision.
 */
@Path("/")
@Produces(Site.HTML)
public class DisputeResource {
    private static final List<Dispute.Forum> FORUMS = List.of(Dispute.Forum.DISPUTE, Dispute.Forum.COURT);
    private static final List<Dispute.Result> RESULTS = List.of(Dispute.Result.values());

    @CheckedTemplate(basePath = "qualification/decision")
    static class Templates {
        static native TemplateInstance add(
                Application application, boolean tooLate, List<Option> forums, List<Option> results, Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final RecordDispute disputes;

    DisputeResource(Viewer viewer, ApplicationGate gate, RecordDispute disputes) {
        this.viewer = viewer;
        this.gate = gate;
        this.disputes = disputes;
    }

    @GET
    @Path("queue/{id}/dispute")
    @Guarded(Action.RECORD_DISPUTE)
    public TemplateInstance start(@RestPath long id) {
        return page(gate.before(viewer.actor(), Action.RECORD_DISPUTE, id), Form.empty());
    }

    @POST
    @Path("queue/{id}/dispute")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RECORD_DISPUTE)
    public Response add(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Dispute.Forum forum = form.entry("forum", "what you are recording").constant(FORUMS);
        String reference = form.entry("reference", "its reference").line();
        LocalDate date =
                form.entry("date", "the date of the outcome").required().optionalDate();
        Dispute.Result result = form.entry("result", "what it requires").constant(RESULTS);
        String summary = form.entry("reason", "what it says").paragraphs();
        return form.submit(
                () -> {
                    String follows = disputes.run(
                            viewer.actor(),
                            id,
                            form.revision(),
                            new Dispute.Terms(forum, reference, requireNonNull(date), result, summary));
                    return Redirect.to(Links.casePage(id), "It is recorded. " + follows);
                },
                () -> page(gate.read(viewer.actor(), id), form));
    }

    private TemplateInstance page(Application application, Form form) {
        return Templates.add(
                application,
                RecordDispute.isTooLate(application, viewer.now()),
                Option.of(FORUMS, Dispute.Forum::label),
                Option.of(RESULTS, Dispute.Result::label),
                form.revision(DecideApplication.revision(application)));
    }
}
