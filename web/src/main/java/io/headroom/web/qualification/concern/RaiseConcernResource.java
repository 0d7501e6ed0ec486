package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
import io.headroom.web.setup.auction.MomentForm;
import io.headroom.web.setup.holiday.WorkingDays;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Serves the operator's form for raising a concern about an application. */
@Path("/")
@Produces(Site.HTML)
public class RaiseConcernResource {
    private static final int USUAL_WORKING_DAYS = 5;
    private static final List<Option> TOPICS = Option.of(List.of(Topic.values()), Topic::label);

    @CheckedTemplate(basePath = "qualification/concern")
    static class Templates {
        static native TemplateInstance raise(
                Application application, Listing answers, List<Option> plants, List<Option> topics, Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Checks checks;
    private final RaiseConcern raise;
    private final WorkingDays workingDays;

    RaiseConcernResource(
            Viewer viewer, ApplicationGate gate, Checks checks, RaiseConcern raise, WorkingDays workingDays) {
        this.viewer = viewer;
        this.gate = gate;
        this.checks = checks;
        this.raise = raise;
        this.workingDays = workingDays;
    }

    /** Shows the form. If {@code finding} is the key of a finding, the form is filled in from that finding. */
    @GET
    @Path("queue/{id}/concerns/new")
    @Guarded(Action.RAISE_CONCERN)
    public TemplateInstance start(@RestPath long id, @RestQuery @DefaultValue("") String finding) {
        Application application = gate.before(viewer.actor(), Action.RAISE_CONCERN, id);
        Form form = Form.empty();
        MomentForm.write(form.at("reply"), workingDays.closeOfBusiness(viewer.now(), USUAL_WORKING_DAYS));
        if (application.submittedAnswers().all().size() == 1) {
            form.set("plants", application.submittedAnswers().subjects().get(0).key());
        }
        checks.of(application).stream()
                .filter(found -> found.key().equals(finding))
                .findFirst()
                .map(Finding::question)
                .ifPresent(question -> form.set("title", question.title())
                        .set("reason", question.text())
                        .set("plants", String.join("\n", question.plants()))
                        .set(
                                "topics",
                                question.topics().stream().map(Topic::name).collect(Collectors.joining("\n"))));
        return page(application, form);
    }

    @POST
    @Path("queue/{id}/concerns/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RAISE_CONCERN)
    public Response raise(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Concern.Question question = new Concern.Question(
                form.entry("title", "a short title").line(),
                form.entry("reason", "the concern").paragraphs(),
                form.value("plants").lines().collect(Collectors.toSet()),
                Stream.of(Topic.values())
                        .filter(topic -> form.includes("topics", topic))
                        .collect(Collectors.toSet()));
        Optional<Instant> replyBy = MomentForm.read(form.at("reply"), "the reply");
        replyBy.ifPresent(date -> workingDays.question(form, Map.of("The reply date", date)));
        return form.submit(
                () -> {
                    raise.run(viewer.actor(), id, form.revision(), question, replyBy.orElseThrow());
                    return Redirect.to(Links.casePage(id), "The concern is with the applicant, who has been told.");
                },
                () -> page(gate.read(viewer.actor(), id), form));
    }

    private static TemplateInstance page(Application application, Form form) {
        Submission last = requireNonNull(application.submission());
        return Templates.raise(
                application,
                AnswerListing.of(last.assessment()),
                Option.of(application.submittedAnswers().subjects(), Subject::key, Subject::name),
                TOPICS,
                form.revision(last.number()));
    }
}
