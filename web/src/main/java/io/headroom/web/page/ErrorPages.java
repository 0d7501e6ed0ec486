package io.headroom.web.page;

import io.headroom.core.working.Refusal;
import io.headroom.web.access.Denied;
import io.headroom.web.access.Guard;
import io.headroom.web.access.Viewer;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import org.hibernate.exception.ConstraintViolationException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Every failure is a page that says what to do next. */
class ErrorPages {
    private static final Logger LOG = Logger.getLogger(ErrorPages.class);

    private static final String UNIQUE_VIOLATION = "23505";

    @CheckedTemplate(basePath = "page")
    static class Templates {
        static native TemplateInstance problem(String heading, List<String> paragraphs);
    }

    private final Viewer viewer;

    ErrorPages(Viewer viewer) {
        this.viewer = viewer;
    }

    @ServerExceptionMapper
    Response denied(Denied denied, UriInfo request) {
        if (Guard.isApi(request.getPath())) {
            return Problem.of(403, String.valueOf(denied.getMessage())).build();
        }
        return page(
                403,
                "You cannot do this",
                String.valueOf(denied.getMessage()),
                "If you should be able to do this, ask your administrator.");
    }

    @ServerExceptionMapper
    Response refused(Refusal refusal, UriInfo request) {
        if (Guard.isApi(request.getPath())) {
            // A fault of no field is one of the stage, or of the record.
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
    Response http(WebApplicationException failure, UriInfo request) {
        int status = failure.getResponse().getStatus();
        if (Guard.isApi(request.getPath())) {
            return Problem.of(
                            status,
                            switch (status) {
                                case 401 ->
                                    "This needs a bearer token. A company's administrator can create client credentials for one";
                                case 404 -> "There is nothing at this address that you can see";
                                case 415 -> "Send JSON, with the header Content-Type: application/json";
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
    Response unexpected(Exception failure, UriInfo request) {
        boolean api = Guard.isApi(request.getPath());
        if (failure instanceof ConstraintViolationException clash && UNIQUE_VIOLATION.equals(clash.getSQLState())) {
            return api
                    ? Problem.of(409, "The same ID was saved at the same moment. Nothing of yours was saved")
                            .build()
                    : page(
                            409,
                            "Someone else got there first",
                            "The same name or ID was saved at the same moment. Nothing of yours was saved. Go back and try again.");
        }
        String reference = UUID.randomUUID().toString().substring(0, 8);
        LOG.errorf(failure, "Request failed, reference %s", reference);
        return api
                ? Problem.of(
                                500,
                                "Something went wrong. A change is saved whole or not at all. The reference is "
                                        + reference)
                        .build()
                : page(
                        500,
                        "Something went wrong",
                        "Go back and check whether your change was saved: it is saved whole or not at all.",
                        "If this keeps happening, give your administrator the reference " + reference + ".");
    }

    @ServerResponseFilter
    void finish(ContainerResponseContext response, UriInfo request) {
        response.getHeaders().putSingle("Cache-Control", "no-store");
        // The CSRF check answers with an empty 400.
        if (response.getStatus() == 400 && !response.hasEntity() && Guard.isApi(request.getPath())) {
            response.setEntity(
                    Problem.json(400, "Send JSON, with the header Content-Type: application/json", List.of()));
            response.getHeaders().putSingle("Content-Type", Problem.TYPE);
        } else if (response.getStatus() == 400 && !response.hasEntity()) {
            viewer.settleForErrorPage();
            response.setEntity(Templates.problem(
                            "This form has expired",
                            List.of(
                                    "Nothing was saved. The form was open too long, or did not come from Headroom. Go back, copy what you typed, and reload the page."))
                    .render());
            response.getHeaders().putSingle("Content-Type", Site.HTML);
        }
    }

    private Response page(int status, String heading, String... paragraphs) {
        viewer.settleForErrorPage();
        return Response.status(status)
                .type(Site.HTML)
                .entity(Templates.problem(heading, List.of(paragraphs)).render())
                .build();
    }
}
