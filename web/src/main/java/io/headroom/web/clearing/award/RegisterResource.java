package io.headroom.web.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * Serves the Capacity and Trade Register to anyone. The register is public, as the awards are, and it does not show the
 * price of any offer.
 */
@Path("/")
@Produces(Site.HTML)
public class RegisterResource {
    @CheckedTemplate(basePath = "clearing/award")
    static class Templates {
        static native TemplateInstance register(
                Paged<RegisterEntry> page,
                @Nullable Megawatts total,
                List<Option> years,
                List<Ordering> orders,
                Form form);
    }

    private final Register register;

    RegisterResource(Register register) {
        this.register = register;
    }

    @GET
    @Path("register")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance show(
            @RestQuery @DefaultValue("") String year,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String sort,
            @RestQuery @DefaultValue("1") int page) {
        CapacityYear chosen = CapacityYear.parse(year).orElse(null);
        return Templates.register(
                Paged.of(register.search(chosen, search, sort), page),
                chosen == null ? null : register.total(chosen, search),
                Option.of(register.years().stream().map(CapacityYear::toString).toList()),
                Register.ORDERS,
                Form.empty().set("sort", sort).set("year", year).set("search", search));
    }
}
