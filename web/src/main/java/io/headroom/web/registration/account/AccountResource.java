package io.headroom.web.registration.account;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Serves the pages where Headroom's administrator lists, invites, changes and removes users. */
@Path("/")
@Produces(Site.HTML)
public class AccountResource {
    private static final List<Option> ROLES = Option.of(Role.GIVEN, Role::label);

    @CheckedTemplate(basePath = "registration/account")
    static class Templates {
        static native TemplateInstance list(Paged<Account> page, List<Ordering> orders, Form filter);

        static native TemplateInstance invite(List<Option> roles, List<Option> companies, Form form);

        static native TemplateInstance show(
                Account account, List<Option> roles, List<Option> companies, List<AuditEvent> history, Form form);
    }

    private record Rights(Role role, Set<Long> companies) {}

    private final Viewer viewer;
    private final AccountGate gate;
    private final Accounts accounts;
    private final Companies companies;
    private final InviteUser invite;
    private final ChangeAccount change;
    private final SyncKeycloak syncKeycloak;
    private final AuditTrail audit;

    AccountResource(
            Viewer viewer,
            AccountGate gate,
            Accounts accounts,
            Companies companies,
            InviteUser invite,
            ChangeAccount change,
            SyncKeycloak syncKeycloak,
            AuditTrail audit) {
        this.viewer = viewer;
        this.gate = gate;
        this.accounts = accounts;
        this.companies = companies;
        this.invite = invite;
        this.change = change;
        this.syncKeycloak = syncKeycloak;
        this.audit = audit;
    }

    @GET
    @Path("users")
    @Guarded(Action.MANAGE_USERS)
    public TemplateInstance list(
            @RestQuery @DefaultValue("") String search, @RestQuery @DefaultValue("") String sort, @RestQuery int page) {
        return Templates.list(
                Paged.of(accounts.matching(search, sort), page),
                Accounts.ORDERS,
                Form.empty().set("search", search).set("sort", sort));
    }

    @GET
    @Path("users/new")
    @Guarded(Action.MANAGE_USERS)
    public TemplateInstance invitePage() {
        return Templates.invite(ROLES, companyOptions(), Form.empty());
    }

    @POST
    @Path("users/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_USERS)
    public Response invite(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Invitee invitee = Invitee.read(form);
        Rights rights = rights(form);
        return form.submit(
                () -> {
                    Invitation invitation = invite.inRole(viewer.actor(), invitee, rights.role(), rights.companies());
                    return invitation.shown(Links.user(invitation.account().id()));
                },
                () -> Templates.invite(ROLES, companyOptions(), form));
    }

    @GET
    @Path("users/{id}")
    @Guarded(Action.MANAGE_USERS)
    public TemplateInstance show(@RestPath long id) {
        return page(id, saved(id));
    }

    @POST
    @Path("users/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_USERS)
    public Response save(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Rights rights = rights(form);
        return form.submit(
                () -> {
                    change.run(viewer.actor(), id, form.revision(), rights.role(), rights.companies());
                    return Redirect.to(Links.user(id), "Saved." + syncKeycloak.now(id));
                },
                () -> page(id, form),
                () -> saved(id));
    }

    @POST
    @Path("users/{id}/remove")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_USERS)
    public Response remove(@RestPath long id) {
        change.remove(viewer.actor(), id);
        return Redirect.to(Links.user(id), "The user is removed, from their next request on." + syncKeycloak.now(id));
    }

    @POST
    @Path("users/{id}/link")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_USERS)
    public Response link(@RestPath long id, MultivaluedMap<String, String> posted) {
        return invite.again(viewer.actor(), id, Form.posted(posted).checked("lostSecondFactor"))
                .shown(Links.user(id));
    }

    /** Reads the role and the companies from the form. Companies are read only for a participant. */
    private Rights rights(Form form) {
        Role role = form.entry("role", "a role").constant(Role.GIVEN);

        return new Rights(
                role,
                companies.byName().stream()
                        .map(Company::id)
                        .filter(id -> role == Role.PARTICIPANT && form.includes("companies", id))
                        .collect(Collectors.toSet()));
    }

    private Form saved(long id) {
        Account account = gate.read(viewer.actor(), id);
        return Form.empty()
                .set("role", account.role())
                .set(
                        "companies",
                        account.companies().stream()
                                .map(company -> "" + company.id())
                                .collect(Collectors.joining("\n")))
                .revision(account.revision());
    }

    private TemplateInstance page(long id, Form form) {
        return Templates.show(
                gate.read(viewer.actor(), id),
                ROLES,
                companyOptions(),
                audit.history(viewer.actor(), RecordType.ACCOUNT, id),
                form);
    }

    private List<Option> companyOptions() {
        return Option.of(companies.byName(), Company::id, Company::name);
    }
}
