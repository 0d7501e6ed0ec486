package io.headroom.web.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.working.Faults;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.calculation.JsonFields;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.text.Json;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.concern.AnswerConcern;
import io.headroom.web.qualification.decision.AskForReview;
import io.headroom.web.qualification.evidence.AttachEvidence;
import io.headroom.web.qualification.exceptionrequest.AskForException;
import io.headroom.web.qualification.exceptionrequest.ExceptionFiles;
import io.quarkus.narayana.jta.QuarkusTransaction;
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
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The API routes through which an applicant attaches evidence, replies to a concern, and asks for a review or an exception. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class CaseApi {
    private record GivenFile(Base64File file, @Nullable EvidenceKind kind, String plant, String description) {}

    private record GivenException(BigDecimal amount, String reason) {}

    private final Viewer viewer;
    private final OwnRecords own;
    private final ApplicationFiles files;
    private final ExceptionFiles exceptions;
    private final AttachEvidence attach;
    private final AnswerConcern answer;
    private final AskForReview review;
    private final AskForException ask;
    private final SubmitOnce submitted;

    CaseApi(
            Viewer viewer,
            OwnRecords own,
            ApplicationFiles files,
            ExceptionFiles exceptions,
            AttachEvidence attach,
            AnswerConcern answer,
            AskForReview review,
            AskForException ask,
            SubmitOnce submitted) {
        this.viewer = viewer;
        this.own = own;
        this.files = files;
        this.exceptions = exceptions;
        this.attach = attach;
        this.answer = answer;
        this.review = review;
        this.ask = ask;
        this.submitted = submitted;
    }

    @GET
    @Path("api/v1/auctions/{id}/applications/{unit}/case")
    @Guarded(Action.READ_OWN_APPLICATION)
    public String show(@RestPath long id, @RestPath String unit) {
        Application application = own.application(viewer.actor(), id, unit);
        return Json.write(CaseJson.of(
                files.of(viewer.actor(), application),
                Stream.of(ExceptionKind.values())
                        .map(kind -> exceptions.of(application, kind))
                        .toList(),
                viewer.now()));
    }

    @POST
    @Path("api/v1/auctions/{id}/applications/{unit}/evidence")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.ATTACH_EVIDENCE)
    public String attach(@RestPath long id, @RestPath String unit, InputStream body) throws IOException {
        Application application = own.application(viewer.actor(), id, unit);
        GivenFile given = JsonBody.read(
                JsonBody.parse(body),
                fields -> new GivenFile(
                        Base64File.read(fields),
                        fields.require("kind").optionalChoice("kind", EvidenceKind.class),
                        JsonBody.text(fields, "plant", Entry.LINE),
                        JsonBody.text(fields, "description", Entry.LINE)));
        List<String> plants = files.of(viewer.actor(), application).subjects().stream()
                .filter(subject -> given.plant().equalsIgnoreCase(subject.name())
                        || given.plant().equalsIgnoreCase(subject.reference()))
                .map(Subject::key)
                .toList();
        Faults faults = new Faults();
        if (!given.plant().isEmpty() && plants.size() != 1) {
            faults.add("plant", "It must be the name or the meter point of one plant in the application");
        }
        if (given.kind() == EvidenceKind.OTHER && given.description().isEmpty()) {
            faults.add("description", "Other evidence needs a description");
        }
        JsonBody.refuseIfAny(faults.list());
        given.file()
                .attach(
                        new Evidence.Purpose(
                                requireNonNull(given.kind()),
                                plants.stream().findFirst().orElse(null),
                                given.description().isEmpty() ? null : given.description()),
                        upload -> attach.run(viewer.actor(), application.id(), upload));
        return fresh(id, unit);
    }

    @POST
    @Path("api/v1/auctions/{id}/applications/{unit}/concerns/{number}/replies")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.ANSWER_CONCERN)
    public Response reply(
            @RestPath long id,
            @RestPath String unit,
            @RestPath int number,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        return act(
                id,
                unit,
                key,
                JsonBody.parse(body),
                address,
                (application, json) ->
                        answer.reply(viewer.actor(), application.id(), number, JsonBody.reason(json), null));
    }

    @POST
    @Path("api/v1/auctions/{id}/applications/{unit}/reviews")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.ASK_FOR_REVIEW)
    public Response review(
            @RestPath long id,
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        return act(id, unit, key, JsonBody.parse(body), address, (application, json) -> {
            Map.Entry<String, Boolean> given = JsonBody.read(
                    json, fields -> Map.entry(JsonBody.reason(fields), fields.flag("moreEvidenceToCome")));
            review.run(
                    viewer.actor(),
                    application.id(),
                    Optional.ofNullable(application.releasedDecision())
                            .map(decision -> "" + decision.id())
                            .orElse(""),
                    given.getKey(),
                    given.getValue());
        });
    }

    @POST
    @Path("api/v1/auctions/{id}/applications/{unit}/exceptions/{slug}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.ASK_FOR_EXCEPTION)
    public Response exception(
            @RestPath long id,
            @RestPath String unit,
            @RestPath String slug,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        return act(id, unit, key, JsonBody.parse(body), address, (application, json) -> {
            ExceptionKind kind = Stream.of(ExceptionKind.values())
                    .filter(each -> each.slug().equals(slug))
                    .findFirst()
                    .orElseThrow(NotFoundException::new);
            GivenException given =
                    JsonBody.read(json, fields -> new GivenException(amount(fields, kind), JsonBody.reason(fields)));
            ask.run(
                    viewer.actor(),
                    application.id(),
                    kind,
                    exceptions.of(application, kind).revision(),
                    given.amount(),
                    given.reason());
        });
    }

    private static BigDecimal amount(JsonFields fields, ExceptionKind kind) {
        BigDecimal amount = fields.number("amount");
        if (amount.stripTrailingZeros().scale() > (kind == ExceptionKind.PRICE_CAP ? 2 : 0)) {
            fields.fault(
                    "amount",
                    kind == ExceptionKind.PRICE_CAP
                            ? "It can have at most 2 decimals"
                            : "It must be a whole number of years");
        }
        return amount;
    }

    private Response act(
            long id,
            String unit,
            @Nullable String key,
            JsonNode json,
            UriInfo address,
            BiConsumer<Application, JsonNode> work) {
        SubmitOnce.Outcome outcome = submitted.once(viewer.actor(), key, address.getPath(), json, () -> {
            work.accept(own.application(viewer.actor(), id, unit), json);
            return 1;
        });
        return outcome.created(Response.ok(), fresh(id, unit));
    }

    /** The request's own session may hold the records as they were before the change. */
    private String fresh(long id, String unit) {
        return QuarkusTransaction.requiringNew().call(() -> show(id, unit));
    }
}
