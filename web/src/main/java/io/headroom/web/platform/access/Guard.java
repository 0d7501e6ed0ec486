package io.headroom.web.platform.access;

import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;

/**
 * The request filter that checks every route: the caller's rate limit, the origin of a posted form, and the caller's
 * role. The company and the auction's stage are checked later, where the record is loaded.
 */
public class Guard {
    private static final String CLIENT = "client";

    private final Viewer viewer;
    private final KeycloakHealth keycloak;
    private final RateLimits requests;

    Guard(Viewer viewer, KeycloakHealth keycloak, @ConfigProperty(name = "headroom.requests-a-minute") int aMinute) {
        this.viewer = viewer;
        this.keycloak = keycloak;
        this.requests = new RateLimits(aMinute);
    }

    /** Checks one request. A posted form is read first, so that the error page can offer to send the form again. */
    @WithFormRead
    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void check(ResourceInfo route, ContainerRequestContext request, HttpServerRequest connection) {
        // Another site on the same host could plant a CSRF cookie, but cannot hide where its form came from.
        String from = request.getHeaderString("Sec-Fetch-Site");
        boolean api = isApi(request.getUriInfo().getPath());
        boolean form = !api && request.getMethod().equals("POST");
        if (form && from != null && !from.equals("same-origin") && !from.equals("none")) {
            throw new BadRequestException();
        }
        if (!requests.of(
                        viewer.signedIn()
                                ? viewer.subject()
                                : connection.remoteAddress().hostAddress())
                .tryConsume(1)) {
            throw new TryAgainLater(TryAgainLater.Why.TOO_MANY);
        }
        Guarded guarded = route.getResourceMethod().getAnnotation(Guarded.class);
        if (guarded == null) {
            throw new NotFoundException();
        }
        viewer.attempts(guarded.value());
        if (form && confirmsUnsealed()) {
            viewer.confirmsUnsealed();
        }
        if (viewer.may(guarded.value())) {
            if (!request.getMethod().matches("GET|HEAD|OPTIONS")) {
                viewer.changes(guarded.value());
            } else if (route.getResourceMethod().isAnnotationPresent(ByClient.class) && viewer.isAgent()) {
                viewer.narrowTo(client(connection));
            }
            return;
        }
        if (viewer.signedIn()) {
            throw viewer.role() == Role.PUBLIC ? new Denied(viewer.whyNoRole()) : new Denied(guarded.value());
        }
        if (api) {
            throw new NotAuthorizedException("Bearer");
        }
        if (!keycloak.isUp()) {
            throw new TryAgainLater(TryAgainLater.Why.KEYCLOAK_DOWN);
        }
        throw form ? new TryAgainLater(TryAgainLater.Why.SIGNED_OUT) : new UnauthorizedException();
    }

    public static boolean isApi(String path) {
        return path.startsWith("/api/v1/");
    }

    /** Returns the client that this request chooses, and remembers it; or else the one that was chosen before. */
    private static String client(HttpServerRequest connection) {
        String chosen = connection.getParam(CLIENT);
        if (chosen == null || !chosen.matches("\\d{0,18}")) {
            return Optional.ofNullable(connection.getCookie(CLIENT))
                    .map(Cookie::getValue)
                    .orElse("");
        }
        connection
                .response()
                .addCookie(Cookie.cookie(CLIENT, chosen)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX));
        return chosen;
    }

    private static boolean confirmsUnsealed() {
        FormData posted = CurrentRequestManager.get().getFormData();
        return posted != null && posted.contains(OffersUnsealed.FIELD);
    }
}
