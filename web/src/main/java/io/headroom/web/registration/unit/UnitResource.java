package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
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
import java.util.List;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the pages where a participant lists, views, registers and changes their companies' units. */
@Path("/")
@Produces(Site.HTML)
public class UnitResource {
    @CheckedTemplate(basePath = "registration/unit")
    static class Templates {
        static native TemplateInstance list(List<Unit> units, List<UnitKind> kinds);

        static native TemplateInstance show(
                Unit unit,
                Listing details,
                List<Application> applications,
                List<Auction> open,
                boolean hasMix,
                List<AuditEvent> history);

        static native TemplateInstance register(UnitForm fields, List<Option> companies, Form form);

        static native TemplateInstance change(Unit unit, UnitForm fields, Form form);
    }

    private final Viewer viewer;
    private final UnitGate gate;
    private final Units units;
    private final Auctions auctions;
    private final Nodes nodes;
    private final ParameterSets parameterSets;
    private final Applications applications;
    private final AuditTrail audit;
    private final RegisterUnit register;
    private final ChangeUnit change;

    UnitResource(
            Viewer viewer,
            UnitGate gate,
            Units units,
            Auctions auctions,
            Nodes nodes,
            ParameterSets parameterSets,
            Applications applications,
            AuditTrail audit,
            RegisterUnit register,
            ChangeUnit change) {
        this.viewer = viewer;
        this.gate = gate;
        this.units = units;
        this.auctions = auctions;
        this.nodes = nodes;
        this.parameterSets = parameterSets;
        this.applications = applications;
        this.audit = audit;
        this.register = register;
        this.change = change;
    }

    @GET
    @Path("units")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance list() {
        return Templates.list(units.ownedBy(viewer.actor().companies()), List.of(UnitKind.values()));
    }

    @GET
    @Path("units/{id}")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance show(@RestPath long id) {
        Unit unit = gate.read(viewer.actor(), id);
        List<Application> made = applications.of(unit.marketUnit());
        List<Auction> open = auctions.newestFirst().stream()
                .filter(auction -> viewer.mayIn(Action.EDIT_APPLICATION, auction))
                .filter(auction -> made.stream()
                        .noneMatch(application -> application.auction().id() == auction.id()))
                .toList();
        return Templates.show(
                unit,
                UnitForm.listing(unit),
                made,
                open,
                made.stream().anyMatch(Application::hasMix),
                audit.history(viewer.actor(), RecordType.UNIT, id));
    }

    @GET
    @Path("units/new/{kind}")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance registerPage(@RestPath UnitKind kind) {
        return Templates.register(fields(kind), companies(), Form.empty());
    }

    @POST
    @Path("units/new/{kind}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response register(@RestPath UnitKind kind, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        UnitForm fields = fields(kind);
        if (companies().size() == 1) {
            form.set("company", companies().get(0).value());
        }
        String company = form.entry("company", "the company that owns the unit").choice(companies());
        String code = form.entry("code", "the unit's ID").line().toUpperCase(Locale.ROOT);
        form.reject(gate.codeFaults(code));
        UnitDetails details = fields.read(form);
        return form.submit(
                () -> Redirect.to(
                        Links.unit(register.run(viewer.actor(), Long.parseLong(company), code, kind, details)),
                        details.name() + " is registered."),
                () -> Templates.register(fields, companies(), form));
    }

    @GET
    @Path("units/{id}/change")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance changePage(@RestPath long id) {
        Unit unit = gate.read(viewer.actor(), id);
        return Templates.change(unit, fields(unit.kind()), UnitForm.write(unit));
    }

    @POST
    @Path("units/{id}/change")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response change(@RestPath long id, MultivaluedMap<String, String> posted) {
        Unit unit = gate.read(viewer.actor(), id);
        UnitForm fields = fields(unit.kind());
        Form form = Form.posted(posted);
        UnitDetails details = fields.read(form);
        return form.submit(
                () -> {
                    change.run(viewer.actor(), id, form.revision(), details);
                    return Redirect.to(
                            Links.unit(id),
                            "The unit is saved. An application that is already submitted keeps the old details until you submit it again.");
                },
                () -> Templates.change(unit, fields, form),
                () -> UnitForm.write(unit));
    }

    private UnitForm fields(UnitKind kind) {
        return new UnitForm(
                kind, Option.of(parameterSets.technologyClasses()), Option.of(nodes.byName(), Node::id, Node::label));
    }

    private List<Option> companies() {
        return Option.of(viewer.companies(), Company::id, Company::name);
    }
}
