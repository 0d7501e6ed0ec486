package io.headroom.web.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.registration.sale.Sales;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the Capacity and Trade Register to anyone, as it stands or as it stood on a past day, and each entry's history. It does not show the price of any offer. */
@Path("/")
@Produces(Site.HTML)
public class RegisterResource {
    @CheckedTemplate(basePath = "clearing/award")
    static class Templates {
        static native TemplateInstance register(
                Paged<RegisterEntry> page,
                List<RegisterLine> lines,
                @Nullable Megawatts total,
                Megawatts earlier,
                @Nullable LocalDate day,
                List<Option> years,
                List<Ordering> orders,
                Form form);

        static native TemplateInstance entry(
                RegisterEntry entry, List<RegisterEntry> award, List<RegisterLine.Event> history);
    }

    private final Register register;
    private final EarlierAwards earlierAwards;
    private final Sales sales;

    RegisterResource(Register register, EarlierAwards earlierAwards, Sales sales) {
        this.register = register;
        this.earlierAwards = earlierAwards;
        this.sales = sales;
    }

    /** Returns the last moment of a day, or a time after every record if there is no day. */
    public static Instant endOf(@Nullable LocalDate day) {
        return day == null
                ? Register.NEVER
                : day.plusDays(1).atStartOfDay(IrishTime.ZONE).toInstant().minus(1, ChronoUnit.MICROS);
    }

    @GET
    @Path("register")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance show(
            @RestQuery @DefaultValue("") String year,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String on,
            @RestQuery @DefaultValue("") String sort,
            @RestQuery @DefaultValue("1") int page) {
        Form form = Form.empty()
                .set("sort", sort)
                .set("year", year)
                .set("search", search)
                .set("on", on);
        LocalDate day = form.entry("on", "the day").optionalDate();
        Instant time = endOf(day);
        CapacityYear chosen = CapacityYear.parse(year).orElse(null);
        Paged<RegisterEntry> shown = Paged.of(register.search(chosen, search, time, sort), page);
        Sales.Owners owners = sales.owners();
        return Templates.register(
                shown,
                shown.items().stream()
                        .map(entry -> RegisterLine.of(entry, time, owners))
                        .toList(),
                chosen == null ? null : register.total(chosen, search, time),
                chosen == null
                        ? Megawatts.ZERO
                        : earlierAwards.covering(chosen, time).stream()
                                .map(EarlierAward::mw)
                                .reduce(Megawatts.ZERO, Megawatts::plus),
                day,
                Option.of(register.years().stream().map(CapacityYear::toString).toList()),
                Register.ORDERS,
                form);
    }

    @GET
    @Path("register/{id}")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance entry(@RestPath long id) {
        RegisterEntry entry = register.findByIdOptional(id).orElseThrow(NotFoundException::new);
        return Templates.entry(entry, register.awardOf(entry), RegisterLine.history(entry, sales.owners()));
    }
}
