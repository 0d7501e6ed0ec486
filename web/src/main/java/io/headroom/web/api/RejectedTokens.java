package io.headroom.web.api;

import io.headroom.web.platform.access.KeycloakHealth;
import io.headroom.web.platform.error.Problem;
import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.SocketException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * Gives a JSON error to an API request whose bearer token is rejected. The token is rejected before any route is
 * reached, so the response would otherwise be empty.
 */
@ApplicationScoped
class RejectedTokens {
    void answer(@Observes Router router, KeycloakHealth keycloak) {
        router.route("/api/v1/*").order(-1_000).failureHandler(request -> {
            if (request.failure() instanceof AuthenticationFailedException
                    && !request.response().ended()) {
                request.vertx()
                        .executeBlocking(() -> !keysWereMissed(request.failure()) && keycloak.isUp(), false)
                        .onSuccess(up -> refuse(request.response().putHeader("Content-Type", Problem.TYPE), up));
            } else {
                request.next();
            }
        });
    }

    /** Keycloak can fail to give its keys and yet seem up: it may have come back since, or have lost only its database. */
    private static boolean keysWereMissed(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SocketException
                        || cause instanceof HttpClosedException
                        || cause instanceof TimeoutException
                        || cause instanceof OIDCException);
    }

    /** Responds with 401, or with 503 if Keycloak is down, because without Keycloak's keys even a valid token fails. */
    private static void refuse(HttpServerResponse response, boolean keycloakIsUp) {
        if (keycloakIsUp) {
            response.setStatusCode(401)
                    .putHeader("WWW-Authenticate", "Bearer error=\"invalid_token\"")
                    .end(Problem.json(
                            401,
                            "The bearer token has expired, or is not one for this API. Get another with your client credentials",
                            List.of()));
        } else {
            response.setStatusCode(503)
                    .putHeader("Retry-After", "5")
                    .end(Problem.json(
                            503,
                            "Keycloak is not answering, so the token could not be checked or renewed. Nothing was saved",
                            List.of()));
        }
    }
}
