package io.headroom.web.registration.company;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Company;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.account.AccountGate;
import io.headroom.web.registration.account.IssueCredentials;
import io.headroom.web.registration.account.SyncKeycloak;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves the page where a company's administrator lists, creates and revokes the company's API client credentials.
 * Headroom's administrator can list and revoke credentials, but not create them.
 */
@Path("/")
@Produces(Site.HTML)
public class CredentialsResource {
    @CheckedTemplate(basePath = "registration/company")
    static class Templates {
        static native TemplateInstance credentials(
                Company company, List<Account> clients, IssueCredentials.@Nullable Issued issued, Form form);
    }

    private final Viewer viewer;
    private final AccountGate gate;
    private final Accounts accounts;
    private final IssueCredentials issue;
    private final SyncKeycloak syncKeycloak;

    CredentialsResource(
            Viewer viewer, AccountGate gate, Accounts accounts, IssueCredentials issue, SyncKeycloak syncKeycloak) {
        this.viewer = viewer;
        this.gate = gate;
        this.accounts = accounts;
        this.issue = issue;
        this.syncKeycloak = syncKeycloak;
    }

    @GET
    @Path("companies/{id}/credentials")
    @Guarded(Action.MANAGE_MEMBERS)
    public TemplateInstance list(@RestPath long id) {
        return page(id, null, Form.empty());
    }

    @POST
    @Path("companies/{id}/credentials")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.ISSUE_CREDENTIALS)
    public Response create(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String purpose = form.entry("purpose", "what they are for").line();
        return form.submit(
                () -> Response.ok(page(id, issue.run(viewer.actor(), id, purpose), Form.empty()))
                        .build(),
                () -> page(id, null, form));
    }

    @POST
    @Path("companies/{id}/credentials/{client}/revoke")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_MEMBERS)
    public Response revoke(@RestPath long id, @RestPath long client) {
        issue.revoke(viewer.actor(), id, client);
        return Redirect.to(
                Links.credentials(id),
                "The credentials are revoked, from their next request on." + syncKeycloak.now(client));
    }

    private TemplateInstance page(long id, IssueCredentials.@Nullable Issued issued, Form form) {
        Company company = gate.administered(viewer.actor(), id);
        return Templates.credentials(company, accounts.clientsOf(company), issued, form);
    }
}
