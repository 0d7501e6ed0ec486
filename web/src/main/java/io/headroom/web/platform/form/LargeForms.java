package io.headroom.web.platform.form;

import static java.util.Objects.requireNonNullElse;

import io.headroom.web.platform.access.Guard;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Has Vert.x parse each URL-encoded form. Quarkus REST's own parser stops at 1,000 fields, whatever {@code max-form-fields}
 * says, but it takes a form that is already parsed.
 */
@ApplicationScoped
class LargeForms {
    /** After Quarkus has put its limit on the body's size, and before the routes. */
    private static final int ORDER = 1;

    private static final Pattern BAD_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    void install(@Observes Router router, @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize most) {
        BodyHandler parser =
                BodyHandler.create(false).setMergeFormAttributes(false).setBodyLimit(most.asLongValue());

        router.post()
                .order(ORDER)
                .handler(request -> {
                    if (isForm(request)) {
                        parser.handle(request);
                        request.request().resume();
                    } else {
                        request.next();
                    }
                })
                .handler(request -> {
                    // Vert.x passes on a body whose last field it could not decode.
                    if (isForm(request)
                            && BAD_ESCAPE
                                    .matcher(requireNonNullElse(request.body().asString(), ""))
                                    .find()) {
                        request.fail(400);
                    } else {
                        request.next();
                    }
                })
                .failureHandler(request -> {
                    if (isForm(request) && request.statusCode() == 400) {
                        if (!request.response().ended()) {
                            VisitorForms.refuseMalformed(request);
                        }
                    } else {
                        request.next();
                    }
                });
    }

    private static boolean isForm(RoutingContext request) {
        return String.valueOf(request.request().getHeader("Content-Type"))
                        .startsWith(MediaType.APPLICATION_FORM_URLENCODED)
                && !Guard.isApi(request.normalizedPath());
    }
}
