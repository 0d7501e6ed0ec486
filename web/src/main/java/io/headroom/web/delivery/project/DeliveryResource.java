package io.headroom.web.delivery.project;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.snapshot.NodeAreas;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Serves the list of New Capacity awards, each unit's delivery page and its past assessments. Participants see their
 * own units; staff see every unit and a dashboard. The operator also records a change of Technology Class here.
 */
@Path("/")
@Produces(Site.HTML)
public class DeliveryResource {
    @CheckedTemplate(basePath = "delivery/project")
    static class Templates {
        static native TemplateInstance list(
                List<NewAward> awards, @Nullable Dashboard dashboard, List<Option> years, Form form);

        static native TemplateInstance project(
                Project project, DeliveryStatement statement, List<NewAward> due, List<AuditEvent> history);

        static native TemplateInstance assessment(
                Project project, DeliveryAssessment assessment, Listing sizes, DeliveryStatement statement);

        static native TemplateInstance technology(
                Project project, List<Option> plants, List<Option> classes, Form form);
    }

    private final Viewer viewer;
    private final NewAwards awards;
    private final Projects projects;
    private final ChangeTechnology change;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final NodeAreas areas;

    DeliveryResource(
            Viewer viewer,
            NewAwards awards,
            Projects projects,
            ChangeTechnology change,
            MarketClock clock,
            AuditTrail audit,
            NodeAreas areas) {
        this.viewer = viewer;
        this.awards = awards;
        this.projects = projects;
        this.change = change;
        this.clock = clock;
        this.audit = audit;
        this.areas = areas;
    }

    @GET
    @Path("delivery")
    @ByClient
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance list(@RestQuery @DefaultValue("") String year) {
        List<NewAward> seen = awards.seenBy(viewer.actor());
        List<CapacityYear> years = seen.stream()
                .flatMap(award -> award.entries().stream())
                .map(RegisterEntry::capacityYear)
                .distinct()
                .sorted()
                .toList();
        Optional<CapacityYear> chosen = CapacityYear.parse(year)
                .filter(years::contains)
                .or(() -> seen.stream()
                        .filter(NewAward::isOpen)
                        .map(award -> award.first().capacityYear())
                        .findFirst())
                .or(() -> years.stream().findFirst());
        return Templates.list(
                seen,
                chosen.filter(any -> viewer.role().isStaff())
                        .map(shown -> Dashboard.of(seen, shown, areas.lookup(), clock.now()))
                        .orElse(null),
                Option.of(years.stream().map(CapacityYear::toString).toList()),
                Form.empty().set("year", chosen.orElse(null)));
    }

    @GET
    @Path("delivery/{id}")
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance project(@RestPath long id) {
        Project project = projects.read(viewer.actor(), Action.READ_DELIVERY, id);
        return Templates.project(
                project,
                DeliveryStatement.of(
                        project,
                        project.startingPoint(),
                        project.certifiedUnder().codeVersion(),
                        clock.now()),
                project.awards().stream()
                        .filter(award -> award.isDue(clock.now()))
                        .toList(),
                audit.history(viewer.actor(), RecordType.DELIVERY, id));
    }

    @GET
    @Path("delivery/{id}/assessments/{assessmentId}")
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance assessment(@RestPath long id, @RestPath long assessmentId) {
        Project project = projects.read(viewer.actor(), Action.READ_DELIVERY, id);
        DeliveryAssessment assessment = project.assessments().stream()
                .filter(found -> found.id() == assessmentId)
                .findFirst()
                .orElseThrow(NotFoundException::new);
        return Templates.assessment(
                project, assessment, ReportForm.listing(assessment.sizes()), DeliveryStatement.of(assessment));
    }

    @GET
    @Path("delivery/{id}/technology")
    @Guarded(Action.RECORD_TECHNOLOGY)
    public TemplateInstance technologyPage(@RestPath long id) {
        return technologyPage(id, Form.empty());
    }

    @POST
    @Path("delivery/{id}/technology")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.RECORD_TECHNOLOGY)
    public Response changeTechnology(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String reasons = Reasons.read(form);
        return form.submit(
                () -> {
                    change.run(
                            viewer.actor(),
                            id,
                            form.revision(),
                            form.value("plant"),
                            form.value("technologyClass"),
                            form.checked("combustion"),
                            reasons);
                    return Redirect.to(
                            Links.project(id),
                            "The change is recorded. It counts from the next report that is certified.");
                },
                () -> technologyPage(id, form));
    }

    private TemplateInstance technologyPage(long id, Form form) {
        Project project = projects.read(viewer.actor(), Action.RECORD_TECHNOLOGY, id);
        if (project.plants().size() == 1) {
            form.set("plant", project.plants().get(0).subject().key());
        }
        return Templates.technology(
                project,
                Option.of(
                        project.plants(),
                        plant -> plant.subject().key(),
                        plant -> plant.label() + ": "
                                + plant.subject().technology().describe()),
                Option.of(ChangeTechnology.classes(project)),
                form.revision(project.revision()));
    }
}
