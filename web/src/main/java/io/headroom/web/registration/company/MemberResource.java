package io.headroom.web.registration.company;

import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Membership;
import io.headroom.persistence.platform.access.Rights;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.account.AccountGate;
import io.headroom.web.registration.account.ChangeMember;
import io.headroom.web.registration.account.InviteUser;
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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the page where a company's administrator, or Headroom's, manages one of the company's users. */
@Path("/")
@Produces(Site.HTML)
public class MemberResource {
    @CheckedTemplate(basePath = "registration/company")
    static class Templates {
        static native TemplateInstance member(Company company, Membership member, List<Option> rights, Form form);
    }

    private final Viewer viewer;
    private final AccountGate gate;
    private final ChangeMember change;
    private final InviteUser invite;
    private final SyncKeycloak syncKeycloak;

    MemberResource(Viewer viewer, AccountGate gate, ChangeMember change, InviteUser invite, SyncKeycloak syncKeycloak) {
        this.viewer = viewer;
        this.gate = gate;
        this.change = change;
        this.invite = invite;
        this.syncKeycloak = syncKeycloak;
    }

    @GET
    @Path("companies/{id}/users/{user}")
    @Guarded(Action.MANAGE_MEMBERS)
    public TemplateInstance show(@RestPath long id, @RestPath long user) {
        Company company = gate.administered(viewer.actor(), id);
        Membership member = gate.member(company, user).membershipOf(company).orElseThrow();
        return Templates.member(
                company,
                member,
                Stream.of(Rights.values())
                        .map(each -> new Option(each.name(), each.label(), each.hint()))
                        .toList(),
                Form.empty().set("administers", member.administers()).set("rights", member.rights()));
    }

    @POST
    @Path("companies/{id}/users/{user}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_MEMBERS)
    public Response save(@RestPath long id, @RestPath long user, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        change.run(
                viewer.actor(),
                id,
                user,
                form.checked("administers"),
                Stream.of(Rights.values())
                        .filter(each -> form.is("rights", each.name()))
                        .findFirst()
                        .orElse(null));
        return Redirect.to(Links.company(id), "Saved.");
    }

    @POST
    @Path("companies/{id}/users/{user}/remove")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_MEMBERS)
    public Response remove(@RestPath long id, @RestPath long user) {
        change.remove(viewer.actor(), id, user);
        return Redirect.to(
                Links.company(id), "The user is removed, from their next request on." + syncKeycloak.now(user));
    }

    @POST
    @Path("companies/{id}/users/{user}/link")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_MEMBERS)
    public Response link(@RestPath long id, @RestPath long user) {
        return invite.again(viewer.actor(), id, user).shown(Links.company(id));
    }
}
