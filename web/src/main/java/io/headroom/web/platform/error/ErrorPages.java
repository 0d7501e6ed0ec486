package io.headroom.web.platform.error;

import io.headroom.core.working.Refusal;
import io.headroom.web.platform.access.Denied;
import io.headroom.web.platform.access.Guard;
import io.headroom.web.platform.access.OffersUnsealed;
import io.headroom.web.platform.access.OutOfStage;
import io.headroom.web.platform.access.TryAgainLater;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.page.RequestId;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.hibernate.exception.ConstraintViolationException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/**
 * Turns every failed request into a page that says what to do next or, for the API, into a {@link Problem} response.
 */
class ErrorPages {
    private static final Logger LOG = Logger.getLogger(ErrorPages.class);
    private static final String UNIQUE_VIOLATION = "23505";
    private static final String SEND_JSON = "Send JSON, with the header Content-Type: application/json";
    private static final int SECONDS_TO_RETRY = 5;

    @CheckedTemplate(basePath = "platform/error")
    static class Templates {
        static native TemplateInstance problem(
                String heading, List<String> paragraphs, @Nullable FormToResend resend, boolean signIn, String request);

        static native TemplateInstance unsealed(String message, FormToResend resend, String field);
    }

    private volatile boolean stopping;

    private final Viewer viewer;
    private final Denials denials;
    private final CurrentVertxRequest current;

    ErrorPages(Viewer viewer, Denials denials, CurrentVertxRequest current) {
        this.viewer = viewer;
        this.denials = denials;
        this.current = current;
    }

    @ServerExceptionMapper
    Response denied(Denied denied) {
        String why = String.valueOf(denied.getMessage());
        recordDenial(why);
        return isApi()
                ? Problem.of(403, why).build()
                : page(403, "You cannot do this", why, "If you should be able to do this, ask your administrator.");
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        if (refusal instanceof OutOfStage) {
            recordDenial(String.valueOf(refusal.getMessage()));
        }
        if (isApi()) {
            // A fault that names no field concerns the auction's stage or the record's state, so it is a 409.
            return Problem.of(
                    refusal.faults().stream().allMatch(fault -> fault.path().isEmpty()) ? 409 : Problem.UNPROCESSABLE,
                    refusal);
        }
        return page(
                409,
                "This cannot be done now",
                refusal.faults().stream().map(fault -> fault.message() + ".").toArray(String[]::new));
    }

    @ServerExceptionMapper
    Response unsealed(OffersUnsealed question) {
        String message = String.valueOf(question.getMessage());
        FormToResend resend = isApi() ? null : FormToResend.current();

        return resend == null
                ? refused(new Refusal("", message))
                : Response.status(Response.Status.CONFLICT)
                        .type(Site.HTML)
                        .entity(Templates.unsealed(message, resend, OffersUnsealed.FIELD)
                                .render())
                        .build();
    }

    @ServerExceptionMapper
    Response notNow(TryAgainLater turnedAway) {
        return switch (turnedAway.why()) {
            case SIGNED_OUT -> again(401, "Your login has ended", "Nothing was saved.");
            case KEYCLOAK_DOWN ->
                again(
                        503,
                        "Signing in is not possible just now",
                        "Keycloak, which keeps the logins, is not answering, and nothing was saved. All that has a receipt is safe. Try again in a minute.");
            case BUSY ->
                again(
                        503,
                        "Your earlier changes are still being saved",
                        "Nothing was saved from this one. Wait for them to finish, and try again.");
            case TOO_MANY -> again(429, "Too many requests", "Nothing was saved. Wait a few seconds, and try again.");
        };
    }

    @ServerExceptionMapper
    Response http(WebApplicationException failure) {
        int status = failure.getResponse().getStatus();
        if (status == 405) {
            current.getCurrent()
                    .response()
                    .putHeader("Allow", AllowedMethods.at(current.getCurrent().normalizedPath()));
        }
        if (status == 404) {
            recordDenial("It does not exist, or is not theirs to see");
        }
        if (isApi()) {
            return Problem.of(
                            status,
                            switch (status) {
                                case 401 ->
                                    "This needs a bearer token. A company's administrator can create client credentials for one";
                                case 404 -> "There is nothing at this address that you can see";
                                case 415 -> SEND_JSON;
                                default -> "This request cannot be used. See /api-reference";
                            })
                    .header("WWW-Authenticate", status == 401 ? "Bearer" : null)
                    .build();
        }
        return status == 404
                ? page(
                        404,
                        "Page not found",
                        "There is nothing at this address that you can see. Check the address, and that you are signed in as the right user.")
                : page(status, "This request cannot be used", "Go back, reload the page, and try again.");
    }

    @ServerExceptionMapper
    Response unexpected(Exception failure) {
        if (failure instanceof ConstraintViolationException clash && UNIQUE_VIOLATION.equals(clash.getSQLState())) {
            String message = "The same name or ID was saved at the same moment. Nothing of yours was saved.";
            return isApi()
                    ? Problem.of(409, message).build()
                    : page(409, "Someone else got there first", message + " Go back and try again.");
        }
        if (DatabaseFault.TIME_OUT.caused(failure)) {
            LOG.warnf("A request waited or ran too long: %s", failure.toString());
            return again(
                    503,
                    "Headroom is busy",
                    "Nothing was saved. Another change was holding the same records, or this one took too long. Try again in a few seconds.");
        }

        if (DatabaseFault.OUTAGE.caused(failure)) {
            LOG.warnf("The database is not answering: %s", failure.toString());
            return again(
                    503,
                    "Headroom cannot reach its database",
                    "All that has a receipt is safe. A change that you have just sent is saved whole or not at all. Try again in a minute.");
        }
        if (stopping) {
            LOG.warnf("A request was cut short, because Headroom is stopping: %s", failure.toString());
            return again(
                    503,
                    "Headroom is restarting",
                    "All that has a receipt is safe. A change that you have just sent is saved whole or not at all. Try again in a minute.");
        }
        LOG.error("Request failed", failure);
        String message =
                "A change is saved whole or not at all. If this keeps happening, give your administrator the id of this request.";
        return isApi()
                ? Problem.of(500, message + " It is in the header X-Request-Id").build()
                : page(500, "Something went wrong", "Go back and check whether your change was saved.", message);
    }

    @ServerResponseFilter
    void finish(ContainerResponseContext response) {
        response.getHeaders().putSingle("Cache-Control", "no-store");
        // The CSRF check answers with an empty 400.
        if (response.getStatus() == 400 && !response.hasEntity()) {
            Response said = isApi()
                    ? Problem.of(400, SEND_JSON).build()
                    : page(
                            400,
                            "This form has expired",
                            "Nothing was saved. The form was open too long, or did not come from Headroom. Go back, copy what you typed, and reload the page.");
            response.setEntity(said.getEntity());
            response.getHeaders().putSingle("Content-Type", isApi() ? Problem.TYPE : Site.HTML);
        }
    }

    void onStop(@Observes ShutdownEvent stop) {
        stopping = true;
    }

    private void recordDenial(String why) {
        denials.record(
                current.getCurrent().request().method().name(),
                current.getCurrent().normalizedPath(),
                why);
    }

    private boolean isApi() {
        return Guard.isApi(current.getCurrent().normalizedPath());
    }

    private Response again(int status, String heading, String advice) {
        return (isApi()
                        ? Problem.of(status, heading + ". " + advice)
                        : html(status, heading, List.of(advice), FormToResend.current()))
                .header("Retry-After", status == 401 ? null : SECONDS_TO_RETRY)
                .build();
    }

    private Response page(int status, String heading, String... paragraphs) {
        return html(status, heading, List.of(paragraphs), null).build();
    }

    private Response.ResponseBuilder html(
            int status, String heading, List<String> paragraphs, @Nullable FormToResend resend) {
        viewer.settleForErrorPage();
        return Response.status(status)
                .type(Site.HTML)
                .entity(Templates.problem(
                                heading, paragraphs, resend, !viewer.signedIn(), RequestId.of(current.getCurrent()))
                        .render());
    }
}
