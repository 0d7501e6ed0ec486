package io.headroom.web.platform.page;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.MDC;

/**
 * Gives each request an id, which appears in its log lines and in a response header. When TLS is on, it also adds the
 * Strict-Transport-Security header and marks cookies as Secure.
 */
@ApplicationScoped
public class RequestId {
    private static final String HEADER = "X-Request-Id";

    void install(@Observes Router router, @ConfigProperty(name = "headroom.tls") boolean tls) {
        router.route().order(-10_000).handler(request -> {
            String id = UUID.randomUUID().toString().substring(0, 8);
            MDC.put("request", id);
            request.response().putHeader(HEADER, id);
            if (tls) {
                request.response().putHeader("Strict-Transport-Security", "max-age=31536000");
                request.addHeadersEndHandler(end -> secureCookies(request));
            }
            request.next();
        });
    }

    public static String of(RoutingContext request) {
        return String.valueOf(request.response().headers().get(HEADER));
    }

    /** Marks each cookie in the response as Secure. The OIDC and CSRF cookies have their own settings for this. */
    private static void secureCookies(RoutingContext request) {
        List<String> cookies = request.response().headers().getAll("Set-Cookie");
        request.response()
                .headers()
                .set(
                        "Set-Cookie",
                        cookies.stream()
                                .map(cookie -> cookie.contains("Secure") ? cookie : cookie + "; Secure")
                                .toList());
    }
}
