package io.headroom.web.registration.account;

import io.headroom.persistence.platform.access.Account;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Redirect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/**
 * A link at which a user chooses their password, once.
 *
 * @param address null where it went by e-mail, since then nobody else may see it
 */
public record Invitation(Account account, @Nullable String address) {
    @CheckedTemplate(basePath = "registration/account")
    static class Templates {
        static native TemplateInstance link(Invitation invitation, Link back);
    }

    /** Only the link's digest is kept, so the page that shows it cannot follow a redirect. */
    public Response shown(Link back) {
        return address == null
                ? Redirect.to(back, "An e-mail with the link is on its way to " + account.email() + ".")
                : Response.ok(Templates.link(this, back)).build();
    }
}
