package io.headroom.web.access;

import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.NotAuthorizedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Checks the role on every route. The company and the stage are checked where the record is loaded. */
public class Guard {
    private final Viewer viewer;

    Guard(Viewer viewer) {
        this.viewer = viewer;
    }

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    void check(ResourceInfo route, ContainerRequestContext request) {
        // A site that shares our host could plant a CSRF cookie, but cannot hide where its form came from.
        String from = request.getHeaderString("Sec-Fetch-Site");
        boolean api = isApi(request.getUriInfo().getPath());
        if (!api
                && request.getMethod().equals("POST")
                && from != null
                && !from.equals("same-origin")
                && !from.equals("none")) {
            throw new BadRequestException();
        }
        Guarded guarded = route.getResourceMethod().getAnnotation(Guarded.class);
        if (guarded == null) {
            throw new NotFoundException();
        }
        if (!viewer.may(guarded.value())) {
            if (!viewer.signedIn()) {
                throw api ? new NotAuthorizedException("Bearer") : new UnauthorizedException();
            }
            throw viewer.role() == Role.PUBLIC ? new Denied(viewer.whyNoRole()) : new Denied(guarded.value());
        }
    }

    public static boolean isApi(String path) {
        return path.startsWith("/api/v1/");
    }
}
