package io.headroom.web.api;

import io.headroom.web.page.Problem;
import io.quarkus.security.AuthenticationFailedException;
import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** A token is refused before any route is reached, and would otherwise get an empty answer. */
@ApplicationScoped
class BadTokens {
    void answer(@Observes Router router) {
        router.route("/api/v1/*").order(-1_000).failureHandler(request -> {
            if (request.failure() instanceof AuthenticationFailedException
                    && !request.response().ended()) {
                request.response()
                        .setStatusCode(401)
                        .putHeader("Content-Type", Problem.TYPE)
                        .putHeader("WWW-Authenticate", "Bearer error=\"invalid_token\"")
                        .end(Problem.json(
                                401,
                                "The bearer token has expired, or is not one for this API. Get another with your client credentials",
                                List.of()));
            } else {
                request.next();
            }
        });
    }
}
