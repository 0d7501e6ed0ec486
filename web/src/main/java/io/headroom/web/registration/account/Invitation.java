package io.headroom.web.registration.account;

import io.headroom.persistence.platform.access.Account;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Redirect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/**
 * A single-use link at which a user chooses their password.
 *
 * @param address the link's URL, or null if the link was sent by e-mail, because then nobody else may see it
 */
public record Invitation(Account account, @Nullable String address) {
    @CheckedTemplate(basePath = "registration/account")
    static class Templates {
        static native TemplateInstance link(Invitation invitation, Link back);
    }

    /**
     * Shows the link to whoever invited the user, or confirms that it was e-mailed. Only the link's digest is stored,
     * so the link must be shown in this response and not after a redirect.
     */
    public Response shown(Link back) {
        return address == null
                ? Redirect.to(back, "An e-mail with the link is on its way to " + account.email() + ".")
                : Response.ok(Templates.link(this, back)).build();
    }
}
