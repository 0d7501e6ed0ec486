package io.headroom.web.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.Size;
import io.headroom.core.working.Fault;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.delivery.project.NewAwards;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.ProjectPlant;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.ReportForm;
import io.headroom.web.delivery.project.SubmitReport;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.calculation.DeRatingJson;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.text.Json;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The API routes through which a participant reads their awards of New Capacity and reports delivery. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class DeliveryApi {
    record ProjectJson(String unit, List<AwardJson> awards, List<BuiltJson> plants, List<ReportJson> reports) {}

    record BuiltJson(String unit, @Nullable String part, AnswersJson.SizeJson commissioned) {
        static List<BuiltJson> of(Answers sizes) {
            return sizes.all().stream()
                    .map(plant -> new BuiltJson(
                            plant.subject().unitCode(),
                            AnswersJson.partOf(plant.subject()),
                            AnswersJson.SizeJson.of(plant.total())))
                    .toList();
        }
    }

    record ReportJson(
            int number,
            String submittedAt,
            String submittedBy,
            String note,
            String status,
            @Nullable String reasons,
            @Nullable BigDecimal commissionedMw,
            List<BuiltJson> plants,
            @Nullable String receiptSha256,
            @Nullable String setAsideAt) {
        static ReportJson of(DeliveryReport report, Project project) {
            DeliveryAssessment certificate = report.certificate();
            String unruled = report.number() == project.lastReport() ? "WAITING" : "REPLACED";
            return new ReportJson(
                    report.number(),
                    report.submittedAt().toString(),
                    report.submittedBy(),
                    report.note(),
                    report.ruledAt() == null ? unruled : certificate == null ? "RETURNED" : "CERTIFIED",
                    report.reasons(),
                    certificate == null
                            ? null
                            : certificate.commissionedCapacity().decimal(),
                    BuiltJson.of(report.sizes()),
                    report.digest(),
                    Optional.ofNullable(project.setAsideOf(report))
                            .map(done -> done.at().toString())
                            .orElse(null));
        }
    }

    private record Given(String note, List<Answer> sizes) {}

    private final Viewer viewer;
    private final OwnRecords own;
    private final NewAwards awards;
    private final Projects projects;
    private final SubmitReport report;
    private final SubmitOnce submitted;

    DeliveryApi(
            Viewer viewer,
            OwnRecords own,
            NewAwards awards,
            Projects projects,
            SubmitReport report,
            SubmitOnce submitted) {
        this.viewer = viewer;
        this.own = own;
        this.awards = awards;
        this.projects = projects;
        this.report = report;
        this.submitted = submitted;
    }

    @GET
    @Path("api/v1/delivery")
    @Guarded(Action.REPORT_DELIVERY)
    public String list(@BeanParam Paging paging) {
        return paging.of(awards.seenBy(viewer.actor()), award -> AwardJson.of(award, viewer.now()));
    }

    @GET
    @Path("api/v1/delivery/{unit}")
    @Guarded(Action.REPORT_DELIVERY)
    public String show(@RestPath String unit) {
        Project project = project(viewer.actor(), unit);
        return Json.write(new ProjectJson(
                project.unit().code(),
                project.awards().stream()
                        .map(award -> AwardJson.of(award, viewer.now()))
                        .toList(),
                BuiltJson.of(project.certified()),
                project.reports().stream()
                        .map(each -> ReportJson.of(each, project))
                        .toList()));
    }

    @GET
    @Path("api/v1/delivery/{unit}/reports/{number}")
    @Guarded(Action.REPORT_DELIVERY)
    public String report(@RestPath String unit, @RestPath int number) {
        Project project = project(viewer.actor(), unit);
        return Json.write(ReportJson.of(project.report(number), project));
    }

    /** Returns a report's receipt, as exactly the bytes whose SHA-256 is on record. */
    @GET
    @Path("api/v1/delivery/{unit}/reports/{number}/receipt")
    @Guarded(Action.REPORT_DELIVERY)
    public String receipt(@RestPath String unit, @RestPath int number) {
        return Optional.ofNullable(project(viewer.actor(), unit).report(number).receipt())
                .orElseThrow(NotFoundException::new);
    }

    @POST
    @Path("api/v1/delivery/{unit}/reports")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.REPORT_DELIVERY)
    public Response submit(
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        JsonNode json = JsonBody.parse(body);
        Actor actor = viewer.actor();
        SubmitOnce.Outcome outcome =
                submitted.once(actor, key, address.getPath(), json, () -> submit(actor, project(actor, unit), json));
        return outcome.answer(address.getPath() + "/" + outcome.version(), report(unit, outcome.version()));
    }

    private int submit(Actor actor, Project project, JsonNode json) {
        PlantList plants = new PlantList(
                project.plants().stream().map(ProjectPlant::subject).toList());
        DeRatingJson sizes = new DeRatingJson(CodeVersion.latest());
        Given given = JsonBody.read(
                json,
                fields -> new Given(
                        JsonBody.text(fields, "note", Entry.PARAGRAPHS),
                        plants.read(
                                fields,
                                (plant, subject) -> Answer.ofSizes(
                                        subject,
                                        Size.NONE,
                                        requireNonNullElse(
                                                plant.require("commissioned")
                                                        .optionalObject("commissioned", sizes::size),
                                                Size.NONE)))));
        Form form = Form.empty();
        Answers read = ReportForm.given(form, project, given.sizes());
        JsonBody.refuseIfAny(given.sizes().stream()
                .map(Answer::subject)
                .flatMap(subject -> form.at(subject.key()).faults().stream()
                        .map(fault -> new Fault(
                                plants.pathOf(subject) + ".commissioned." + AnswersJson.field(fault.path()),
                                fault.message())))
                .toList());
        return report.run(actor, project.unit().id(), "" + project.lastReport(), read, given.note())
                .number();
    }

    private Project project(Actor actor, String unit) {
        return projects.read(
                actor, Action.REPORT_DELIVERY, own.unit(actor, unit).id());
    }
}
