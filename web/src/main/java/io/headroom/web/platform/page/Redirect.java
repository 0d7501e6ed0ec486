package io.headroom.web.platform.page;

import jakarta.ws.rs.core.Response;

/** Sends the browser on to another page after a change, so that reloading does not repeat the change. */
public final class Redirect {
    private Redirect() {}

    public static Response to(Link page) {
        return seeOther(page).build();
    }

    /** Redirects to a page, which shows the message once as its {@link Flash}. */
    public static Response to(Link page, String message) {
        return seeOther(page).header("Set-Cookie", Flash.cookie(message)).build();
    }

    private static Response.ResponseBuilder seeOther(Link page) {
        return Response.status(Response.Status.SEE_OTHER).header("Location", page.path());
    }
}
