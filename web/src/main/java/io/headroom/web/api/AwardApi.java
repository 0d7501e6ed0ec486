package io.headroom.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.delivery.award.AwardRef;
import io.headroom.web.delivery.award.ClaimFinance;
import io.headroom.web.delivery.award.GiveNotice;
import io.headroom.web.delivery.evidence.AttachDeliveryEvidence;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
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
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The API routes through which a holder attaches evidence, claims Substantial Financial Completion, and gives or withdraws notice to end an award. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class AwardApi {
    record EvidenceJson(String name, @Nullable String description, int bytes, String sha256, String addedAt) {
        static EvidenceJson of(Evidence item) {
            return new EvidenceJson(
                    item.file().fileName(),
                    item.purpose().description(),
                    item.file().bytes(),
                    item.file().digest(),
                    item.addedAt().toString());
        }
    }

    private record GivenFile(Base64File file, String description) {}

    private final Viewer viewer;
    private final OwnRecords own;
    private final Projects projects;
    private final GiveNotice notice;
    private final ClaimFinance claim;
    private final AttachDeliveryEvidence attach;
    private final EvidenceStore evidence;
    private final SubmitOnce submitted;

    AwardApi(
            Viewer viewer,
            OwnRecords own,
            Projects projects,
            GiveNotice notice,
            ClaimFinance claim,
            AttachDeliveryEvidence attach,
            EvidenceStore evidence,
            SubmitOnce submitted) {
        this.viewer = viewer;
        this.own = own;
        this.projects = projects;
        this.notice = notice;
        this.claim = claim;
        this.attach = attach;
        this.evidence = evidence;
        this.submitted = submitted;
    }

    @POST
    @Path("api/v1/delivery/{unit}/awards/{number}/notice")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.GIVE_NOTICE)
    public Response giveNotice(
            @RestPath String unit,
            @RestPath long number,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        return act(
                unit,
                number,
                key,
                JsonBody.parse(body),
                address,
                (ref, json) -> notice.give(viewer.actor(), ref, JsonBody.reason(json)));
    }

    @POST
    @Path("api/v1/delivery/{unit}/awards/{number}/notice-withdrawal")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.GIVE_NOTICE)
    public Response withdrawNotice(
            @RestPath String unit,
            @RestPath long number,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        return act(
                unit, number, key, JsonBody.parse(body), address, (ref, json) -> notice.withdraw(viewer.actor(), ref));
    }

    @POST
    @Path("api/v1/delivery/{unit}/awards/{number}/financial-completion")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.CLAIM_FINANCE)
    public Response claim(
            @RestPath String unit,
            @RestPath long number,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        return act(
                unit,
                number,
                key,
                JsonBody.parse(body),
                address,
                (ref, json) -> claim.run(viewer.actor(), ref, JsonBody.reason(json), Optional.empty()));
    }

    @GET
    @Path("api/v1/delivery/{unit}/evidence")
    @Guarded(Action.ATTACH_DELIVERY_EVIDENCE)
    public String evidence(@RestPath String unit, @BeanParam Paging paging) {
        return paging.of(evidence.ofDelivery(own.unit(viewer.actor(), unit)), EvidenceJson::of);
    }

    @POST
    @Path("api/v1/delivery/{unit}/evidence")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.ATTACH_DELIVERY_EVIDENCE)
    public Response attach(@RestPath String unit, InputStream body) throws IOException {
        MarketUnit holder = own.unit(viewer.actor(), unit);
        GivenFile given = JsonBody.read(
                JsonBody.parse(body),
                fields -> new GivenFile(Base64File.read(fields), JsonBody.line(fields, "description")));
        given.file()
                .attach(
                        AttachDeliveryEvidence.purpose(given.description()),
                        upload -> attach.run(viewer.actor(), holder.id(), upload));
        return Response.status(Response.Status.CREATED)
                .entity(Json.write(EvidenceJson.of(evidence.ofDelivery(holder).get(0))))
                .build();
    }

    private Response act(
            String unit,
            long number,
            @Nullable String key,
            JsonNode json,
            UriInfo address,
            BiConsumer<AwardRef, JsonNode> work) {
        SubmitOnce.Outcome outcome = submitted.once(viewer.actor(), key, address.getPath(), json, () -> {
            Project project = project(unit);
            work.accept(AwardRef.of(project, award(project, number)), json);
            return 1;
        });
        return outcome.created(Response.ok(), Json.write(AwardJson.of(award(project(unit), number), viewer.now())));
    }

    private Project project(String unit) {
        return projects.read(
                viewer.actor(),
                Action.READ_DELIVERY,
                own.unit(viewer.actor(), unit).id());
    }

    private static NewAward award(Project project, long number) {
        return project.awards().stream()
                .filter(award -> award.id() == number)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }
}
