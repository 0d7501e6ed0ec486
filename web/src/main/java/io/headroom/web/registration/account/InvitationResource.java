package io.headroom.web.registration.account;

import static java.util.Objects.requireNonNullElse;

import io.headroom.persistence.platform.access.Account;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.inbox.MailQueue;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the pages on which a user asks to reset a forgotten password, and chooses a password by a link. Neither needs a login.
 */
@Path("/")
@Produces(Site.HTML)
public class InvitationResource {
    @CheckedTemplate(basePath = "registration/account")
    static class Templates {
        static native TemplateInstance password(Account account, Form form);

        static native TemplateInstance forgotten(boolean byMail, Form form);
    }

    private final ChoosePassword choose;
    private final SyncKeycloak syncKeycloak;
    private final AskForReset reset;
    private final MailQueue mailQueue;

    InvitationResource(ChoosePassword choose, SyncKeycloak syncKeycloak, AskForReset reset, MailQueue mailQueue) {
        this.choose = choose;
        this.syncKeycloak = syncKeycloak;
        this.reset = reset;
        this.mailQueue = mailQueue;
    }

    @GET
    @Path("invitations/{token}")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance page(@RestPath String token) {
        return Templates.password(choose.holderOf(token), Form.empty());
    }

    @POST
    @Path("invitations/{token}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.READ_PUBLISHED)
    public Response choose(@RestPath String token, MultivaluedMap<String, String> posted) {
        Account account = choose.holderOf(token);
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    choose.run(token, form.value("password"), form.value("again"));
                    return Redirect.to(
                            Links.home(),
                            "Your password is set. Sign in with " + requireNonNullElse(account.email(), "your username")
                                    + "." + syncKeycloak.now(account.id()));
                },
                () -> Templates.password(account, form));
    }

    @GET
    @Path("forgotten-password")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance forgottenPage() {
        return Templates.forgotten(mailQueue.isOn(), Form.empty());
    }

    @POST
    @Path("forgotten-password")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.READ_PUBLISHED)
    public Response forgotten(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String email = form.entry("email", "your e-mail address").line();

        return form.submit(
                () -> {
                    reset.run(email);
                    return Redirect.to(
                            Links.home(),
                            "If that address has a login, a link is on its way to it. It works for an hour. You can ask again in 15 minutes.");
                },
                () -> Templates.forgotten(mailQueue.isOn(), form));
    }
}
