package io.headroom.web.registration.company;

import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Membership;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.account.AccountGate;
import io.headroom.web.registration.account.InviteUser;
import io.headroom.web.registration.account.Invitee;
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
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the list of companies and each company's page. Headroom's administrator sees, creates and renames all
 * companies, and a participant sees only their own. Administrators invite a company's users from its page.
 */
@Path("/")
@Produces(Site.HTML)
public class CompanyResource {
    @CheckedTemplate(basePath = "registration/company")
    static class Templates {
        static native TemplateInstance list(List<Line> lines, Form form);

        static native TemplateInstance show(
                Company company, List<Membership> members, List<AuditEvent> history, Form form);
    }

    public record Line(Company company, List<String> users) {}

    private final Viewer viewer;
    private final AccountGate gate;
    private final Companies companies;
    private final Accounts accounts;
    private final CreateCompany create;
    private final InviteUser invite;
    private final AuditTrail audit;

    CompanyResource(
            Viewer viewer,
            AccountGate gate,
            Companies companies,
            Accounts accounts,
            CreateCompany create,
            InviteUser invite,
            AuditTrail audit) {
        this.viewer = viewer;
        this.gate = gate;
        this.companies = companies;
        this.accounts = accounts;
        this.create = create;
        this.invite = invite;
        this.audit = audit;
    }

    @GET
    @Path("companies")
    @Guarded(Action.READ_COMPANY)
    public TemplateInstance list() {
        return listPage(Form.empty());
    }

    @POST
    @Path("companies")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_COMPANIES)
    public Response create(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String name = name(form);
        return form.submit(
                () -> Redirect.to(
                        Links.company(create.run(viewer.actor(), name)),
                        "The company is created. Now invite its administrator."),
                () -> listPage(form));
    }

    @GET
    @Path("companies/{id}")
    @Guarded(Action.READ_COMPANY)
    public TemplateInstance show(@RestPath long id) {
        // Tick "administers" for a company's first user, who must be able to invite the others.
        return page(
                id,
                Form.empty()
                        .set(
                                "administers",
                                accounts.of(gate.company(viewer.actor(), id)).isEmpty()));
    }

    @POST
    @Path("companies/{id}/rename")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_COMPANIES)
    public Response rename(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String name = name(form);
        return form.submit(
                () -> {
                    create.rename(viewer.actor(), id, name);
                    return Redirect.to(Links.company(id), "The name is saved.");
                },
                () -> page(id, form));
    }

    @POST
    @Path("companies/{id}/invite")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_MEMBERS)
    public Response invite(@RestPath long id, MultivaluedMap<String, String> posted) {
        gate.administered(viewer.actor(), id);
        Form form = Form.posted(posted);
        Invitee invitee = Invitee.read(form);
        return form.submit(
                () -> invite.toCompany(viewer.actor(), id, invitee, form.checked("administers"))
                        .shown(Links.company(id)),
                () -> page(id, form));
    }

    private static String name(Form form) {
        return form.entry("name", "the company's name").line();
    }

    private TemplateInstance listPage(Form form) {
        Map<Long, List<String>> users = accounts.list("order by name").stream()
                .flatMap(account -> account.memberships().stream())
                .collect(Collectors.groupingBy(
                        member -> member.company().id(),
                        Collectors.mapping(member -> member.account().name(), Collectors.toList())));
        return Templates.list(
                (viewer.may(Action.MANAGE_COMPANIES) ? companies.byName() : viewer.companies())
                        .stream()
                                .map(company -> new Line(company, users.getOrDefault(company.id(), List.of())))
                                .toList(),
                form);
    }

    private TemplateInstance page(long id, Form form) {
        Company company = gate.company(viewer.actor(), id);
        return Templates.show(
                company,
                accounts.of(company).stream()
                        .flatMap(account -> account.membershipOf(company).stream())
                        .toList(),
                audit.history(viewer.actor(), RecordType.COMPANY, id),
                form);
    }
}
