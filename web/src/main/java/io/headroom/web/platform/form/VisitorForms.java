package io.headroom.web.platform.form;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.MediaType;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Bounds what a form can cost when its sender is not signed in. Such a form must still be read, so that a user whose login
 * has lapsed gets it back. Quarkus 3.33.2 keeps a multipart body's headers in memory without limit (CVE-2026-16308), so they are
 * measured here first.
 */
@ApplicationScoped
class VisitorForms {
    /** After Quarkus has put its limit on the body's size, and before {@link LargeForms}. */
    private static final int ORDER = 0;

    /** The large forms that visitors may have under way, in all. Small ones are not counted, so they are never turned away. */
    private static final int MOST_BYTES = 40 << 20;

    private static final int SMALL_BYTES = 64 << 10;
    private static final int MOST_HEADER_BYTES = 1_024;
    private static final int MOST_PARTS = 1_000;
    private static final Pattern MULTIPART = Pattern.compile("multipart/form-data; ?boundary=([\\w'+.-]{1,70})");

    private final Semaphore room = new Semaphore(MOST_BYTES);

    void install(@Observes Router router) {
        router.route().order(ORDER).handler(context -> {
            String type = String.valueOf(context.request().getHeader("Content-Type"));
            boolean multipart = type.startsWith(MediaType.MULTIPART_FORM_DATA);
            if (isSignedIn(context) || !(multipart || type.startsWith(MediaType.APPLICATION_FORM_URLENCODED))) {
                context.next();
            } else if (admit(context)) {
                if (multipart) {
                    check(context, MULTIPART.matcher(type));
                } else {
                    context.next();
                }
            }
        });
    }

    private static boolean isSignedIn(RoutingContext context) {
        return context.user() instanceof QuarkusHttpUser user
                && !user.getSecurityIdentity().isAnonymous();
    }

    private boolean admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        String length = request.getHeader("Content-Length");
        // A body of unknown length may be as large as any.
        int bytes = length != null && length.matches("\\d{1,8}") ? Integer.parseInt(length) : MOST_BYTES;
        if (bytes <= SMALL_BYTES) {
            return true;
        }
        if (!room.tryAcquire(bytes)) {
            context.response().putHeader("Retry-After", "5");
            refuse(
                    context,
                    503,
                    "You are not signed in, and Headroom is busy. Nothing was saved. Sign in, in a new tab, and then reload this page to send the form again.");
            return false;
        }
        context.addEndHandler(ended -> room.release(bytes));
        return true;
    }

    private static void check(RoutingContext context, Matcher type) {
        context.request().body().onSuccess(body -> {
            if (type.matches() && hasSmallHeaders(body, "--" + type.group(1))) {
                ((RoutingContextInternal) context).setBody(body);
                context.next();
            } else {
                refuseMalformed(context);
            }
        });
        context.request().resume();
    }

    /** Whether the body starts with a boundary, ends with the last one, and has a blank line soon after each of the others. */
    private static boolean hasSmallHeaders(Buffer body, String boundary) {
        String text = body.toString(ISO_8859_1);
        int at = text.startsWith(boundary) ? 0 : -1;
        for (int parts = 0; at >= 0 && parts <= MOST_PARTS; parts++) {
            int start = at + boundary.length();
            if (text.startsWith("--", start)) {
                return text.length() - start <= "--\r\n".length();
            }
            int headers = text.indexOf("\r\n\r\n", start) - start;
            if (!text.startsWith("\r\n", start) || headers <= 0 || headers > MOST_HEADER_BYTES) {
                return false;
            }
            at = text.indexOf(boundary, start + headers);
        }
        return false;
    }

    static void refuseMalformed(RoutingContext context) {
        refuse(context, 400, "This is not a form that a browser would send. Nothing was saved.");
    }

    private static void refuse(RoutingContext context, int status, String message) {
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", "text/plain; charset=UTF-8")
                .end(message);
        context.request().resume();
    }
}
