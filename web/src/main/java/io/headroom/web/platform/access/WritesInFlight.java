package io.headroom.web.platform.access;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.jspecify.annotations.Nullable;

/**
 * Makes every route that writes take its {@link Turns turn}. It is an interceptor and not a filter, so that the turn lasts as
 * long as the work does, even if the caller has hung up to try again.
 */
@Guarded(Action.READ_PUBLISHED)
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE)
class WritesInFlight {
    private static final String IN_TURN = WritesInFlight.class.getName();

    private final Viewer viewer;
    private final Turns turns;
    private final CurrentVertxRequest request;

    WritesInFlight(Viewer viewer, Turns turns, CurrentVertxRequest request) {
        this.viewer = viewer;
        this.turns = turns;
        this.request = request;
    }

    @AroundInvoke
    @Nullable
    Object inTurn(InvocationContext route) throws Exception {
        RoutingContext current = request.getCurrent();
        // One route may call another, and must not then wait for a second turn.
        if (current.request().method().name().matches("GET|HEAD")
                || !viewer.signedIn()
                || current.data().putIfAbsent(IN_TURN, true) != null) {
            return route.proceed();
        }

        // A company can add users and credentials at will, so they all share its turns.
        Actor actor = viewer.actor();
        Object caller = actor.companies().isEmpty() ? actor.subject() : actor.companies();
        return current.normalizedPath().endsWith("/upload")
                ? turns.takeForUpload(caller, route::proceed)
                : turns.take(caller, route::proceed);
    }
}
