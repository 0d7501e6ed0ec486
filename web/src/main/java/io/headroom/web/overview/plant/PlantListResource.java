package io.headroom.web.overview.plant;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.Registrations;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves staff the searchable lists of every company's units, and of the companies. */
@Path("/")
@Produces(Site.HTML)
public class PlantListResource {
    @CheckedTemplate(basePath = "overview/plant")
    static class Templates {
        static native TemplateInstance units(
                Paged<Unit> page, List<Row> rows, List<Option> companies, List<Ordering> orders, Form form);

        static native TemplateInstance companies(List<Units.Owner> companies, Form form);
    }

    /** A unit, with the node that is in force and its commissioned MW. */
    public record Row(Unit unit, Node node, Megawatts built) {}

    private final Units units;
    private final PlantRegister register;
    private final Registrations registrations;

    PlantListResource(Units units, PlantRegister register, Registrations registrations) {
        this.units = units;
        this.register = register;
        this.registrations = registrations;
    }

    @GET
    @Path("plant")
    @Guarded(Action.LIST_PLANT)
    public TemplateInstance units(
            @RestQuery @DefaultValue("") String search,
            @RestQuery @Nullable Long company,
            @RestQuery @DefaultValue("") String waiting,
            @RestQuery @DefaultValue("") String sort,
            @RestQuery int page) {
        Form form = Form.empty()
                .set("search", search)
                .set("company", company)
                .set("waiting", waiting)
                .set("sort", sort);
        Paged<Unit> shown = Paged.of(units.search(search, company, form.checked("waiting"), sort), page);
        PlantRecords records = register.of(shown.items().stream().map(Unit::id).collect(Collectors.toSet()));
        return Templates.units(
                shown,
                shown.items().stream()
                        .map(unit -> new Row(
                                unit,
                                unit.changeWaiting() ? registrations.nodeInForce(unit) : unit.node(),
                                records.built(unit)))
                        .toList(),
                Option.of(units.owners(""), Units.Owner::id, Units.Owner::name),
                Units.ORDERS,
                form);
    }

    @GET
    @Path("plant/companies")
    @Guarded(Action.LIST_PLANT)
    public TemplateInstance companies(@RestQuery @DefaultValue("") String search) {
        return Templates.companies(units.owners(search), Form.empty().set("search", search));
    }
}
