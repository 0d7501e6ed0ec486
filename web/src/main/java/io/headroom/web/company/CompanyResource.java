package io.headroom.web.company;

import io.headroom.persistence.company.Companies;
import io.headroom.persistence.company.Company;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;

@Path("/")
@Produces(Site.HTML)
public class CompanyResource {
    @CheckedTemplate(basePath = "company")
    static class Templates {
        static native TemplateInstance list(List<Company> companies);
    }

    private final Companies companies;

    CompanyResource(Companies companies) {
        this.companies = companies;
    }

    @GET
    @Path("companies")
    @Guarded(Action.MANAGE_COMPANIES)
    public TemplateInstance list() {
        return Templates.list(companies.byName());
    }
}
