package io.headroom.web.platform.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Base64;

/**
 * The one-line message at the top of a page that confirms what was just done. A cookie carries it across a
 * {@link Redirect}, so the server keeps no state.
 */
@Named
@RequestScoped
public class Flash {
    private static final String COOKIE = "notice";
    private static final int MOST_CHARACTERS = 600;

    private final String text;

    Flash(CurrentVertxRequest request) {
        Cookie cookie = request.getCurrent().request().getCookie(COOKIE);
        text = cookie == null ? "" : decode(cookie.getValue());
        if (cookie != null) {
            request.getCurrent()
                    .response()
                    .addCookie(Cookie.cookie(COOKIE, "").setPath("/").setMaxAge(0));
        }
    }

    /** The value of the Set-Cookie header that carries the text to the next page. */
    static String cookie(String text) {
        String shortened = text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS) + "…" : text;
        String value = Base64.getUrlEncoder().withoutPadding().encodeToString(shortened.getBytes(UTF_8));
        return COOKIE + "=" + value + "; Path=/; Max-Age=60; HttpOnly; SameSite=Lax";
    }

    public String text() {
        return text;
    }

    private static String decode(String value) {
        try {
            return new String(Base64.getUrlDecoder().decode(value), UTF_8);
        } catch (IllegalArgumentException notOurs) {
            return "";
        }
    }
}
