package io.headroom.web.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.text.Json;
import io.headroom.web.qualification.application.ApplyWithAnswers;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.Draft;
import io.headroom.web.qualification.application.WithdrawApplication;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The API routes through which a participant reads, drafts, submits and withdraws applications for qualification. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class ApplicationApi {
    private final Viewer viewer;
    private final OwnRecords own;
    private final AuctionGate auctions;
    private final Applications applications;
    private final Submissions submissions;
    private final Concerns concerns;
    private final Assessor assessor;
    private final ApplyWithAnswers apply;
    private final WithdrawApplication withdraw;
    private final SubmitOnce submitted;
    private final Checks checks;

    ApplicationApi(
            Viewer viewer,
            OwnRecords own,
            AuctionGate auctions,
            Applications applications,
            Submissions submissions,
            Concerns concerns,
            Assessor assessor,
            ApplyWithAnswers apply,
            WithdrawApplication withdraw,
            SubmitOnce submitted,
            Checks checks) {
        this.viewer = viewer;
        this.own = own;
        this.auctions = auctions;
        this.applications = applications;
        this.submissions = submissions;
        this.concerns = concerns;
        this.assessor = assessor;
        this.apply = apply;
        this.withdraw = withdraw;
        this.submitted = submitted;
        this.checks = checks;
    }

    @GET
    @Path("api/v1/auctions/{id}/applications")
    @Guarded(Action.READ_OWN_APPLICATION)
    public String list(@RestPath long id, @BeanParam Paging paging) {
        return paging.of(
                applications.ownedBy(
                        auctions.read(viewer.actor(), id), viewer.actor().companies()),
                application ->
                        ApplicationJson.of(assessor.draft(application), concerns.of(application), null, viewer.now()));
    }

    @GET
    @Path("api/v1/auctions/{id}/applications/{unit}")
    @Guarded(Action.READ_OWN_APPLICATION)
    public String show(@RestPath long id, @RestPath String unit) {
        return Json.write(view(own.application(viewer.actor(), id, unit)));
    }

    @PUT
    @Path("api/v1/auctions/{id}/applications/{unit}/draft")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.EDIT_APPLICATION)
    public String draft(@RestPath long id, @RestPath String unit, InputStream body) {
        JsonNode json = JsonBody.parse(body);
        Actor actor = viewer.actor();
        QuarkusTransaction.requiringNew().run(() -> apply(actor, id, unit, json, false));
        return show(id, unit);
    }

    @POST
    @Path("api/v1/auctions/{id}/applications/{unit}/submissions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.SUBMIT_APPLICATION)
    public Response submit(
            @RestPath long id,
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        JsonNode json = JsonBody.parse(body);
        Actor actor = viewer.actor();
        SubmitOnce.Outcome outcome = submitted.once(
                actor,
                key,
                address.getPath(),
                json,
                () -> requireNonNull(apply(actor, id, unit, json, true).submission())
                        .number());
        return outcome.answer(address.getPath() + "/" + outcome.version(), submission(id, unit, outcome.version()));
    }

    @GET
    @Path("api/v1/auctions/{id}/applications/{unit}/submissions/{number}")
    @Guarded(Action.READ_OWN_APPLICATION)
    public String submission(@RestPath long id, @RestPath String unit, @RestPath int number) {
        return Json.write(ApplicationJson.SubmissionJson.of(
                submissions
                        .version(own.application(viewer.actor(), id, unit), number)
                        .orElseThrow(NotFoundException::new),
                true));
    }

    @POST
    @Path("api/v1/auctions/{id}/applications/{unit}/withdrawal")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.WITHDRAW_APPLICATION)
    public Response withdraw(
            @RestPath long id,
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        JsonNode json = JsonBody.parse(body);
        Actor actor = viewer.actor();
        String reason = JsonBody.read(json, fields -> JsonBody.text(fields, "reason", Entry.PARAGRAPHS));
        return submitted
                .once(actor, key, address.getPath(), json, () -> {
                    Application application = own.application(actor, id, unit);
                    int version = Optional.ofNullable(application.submission())
                            .map(Submission::number)
                            .orElse(0);
                    withdraw.run(actor, application.id(), "" + version, reason);
                    return version;
                })
                .created(Response.ok(), show(id, unit));
    }

    private Application apply(Actor actor, long id, String code, JsonNode json, boolean submit) {
        MarketUnit unit = own.unit(actor, code);
        Auction auction = auctions.before(actor, submit ? Action.SUBMIT_APPLICATION : Action.EDIT_APPLICATION, id);
        return apply.run(
                actor,
                id,
                unit.id(),
                AnswersJson.read(json, assessor.questionnaire(auction, Subject.of(unit)), auction.codeVersion()),
                submit);
    }

    private ApplicationJson view(Application application) {
        Draft draft = assessor.draft(application);
        return ApplicationJson.of(
                draft,
                concerns.of(application),
                draft.answers()
                        .filter(any -> viewer.mayIn(Action.EDIT_APPLICATION, application.auction()))
                        .map(answers -> checks.forApplicant(application, answers))
                        .orElse(null),
                viewer.now());
    }
}
