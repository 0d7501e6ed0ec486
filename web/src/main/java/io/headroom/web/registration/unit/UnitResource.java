package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.plant.UnitGate;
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

/** Serves the pages where a participant lists, registers, changes and deletes their companies' units. */
@Path("/")
@Produces(Site.HTML)
public class UnitResource {
    static final String WAITING =
            "Saved. A change to this unit is waiting for the System Operators, and is not in force until they approve it.";

    @CheckedTemplate(basePath = "registration/unit")
    static class Templates {
        static native TemplateInstance list(List<Unit> units, List<UnitKind> kinds);

        static native TemplateInstance delete(Unit unit, List<String> obstacles, Form form);

        static native TemplateInstance register(UnitForm fields, List<Option> companies, Form form);

        static native TemplateInstance change(Unit unit, UnitForm fields, boolean controlled, Form form);
    }

    private final Viewer viewer;
    private final UnitGate gate;
    private final Units units;
    private final Nodes nodes;
    private final ParameterSets parameterSets;
    private final RegisterUnit register;
    private final ChangeUnit change;
    private final UnitRules rules;
    private final Registrations registrations;
    private final DeleteUnit delete;

    UnitResource(
            Viewer viewer,
            UnitGate gate,
            Units units,
            Nodes nodes,
            ParameterSets parameterSets,
            RegisterUnit register,
            ChangeUnit change,
            UnitRules rules,
            Registrations registrations,
            DeleteUnit delete) {
        this.viewer = viewer;
        this.gate = gate;
        this.units = units;
        this.nodes = nodes;
        this.parameterSets = parameterSets;
        this.register = register;
        this.change = change;
        this.rules = rules;
        this.registrations = registrations;
        this.delete = delete;
    }

    @GET
    @Path("units")
    @ByClient
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance list() {
        return Templates.list(units.ownedBy(viewer.actor().companies()), List.of(UnitKind.values()));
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
        form.reject(rules.codeFaults(code));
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
        Unit unit = gate.read(viewer.actor(), Action.MANAGE_UNITS, id);
        return Templates.change(unit, fields(unit.kind()), registrations.isControlled(unit), UnitForm.write(unit));
    }

    @POST
    @Path("units/{id}/change")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response change(@RestPath long id, MultivaluedMap<String, String> posted) {
        Unit unit = gate.read(viewer.actor(), Action.MANAGE_UNITS, id);
        UnitForm fields = fields(unit.kind());
        Form form = Form.posted(posted);
        UnitDetails details = fields.read(form);
        return form.submit(
                () -> {
                    boolean waits = change.run(viewer.actor(), id, form.revision(), details);
                    return Redirect.to(
                            Links.unit(id),
                            waits
                                    ? WAITING
                                    : "The unit is saved. An application that is already submitted keeps the old details until you submit it again.");
                },
                () -> Templates.change(unit, fields, registrations.isControlled(unit), form),
                () -> UnitForm.write(unit));
    }

    @GET
    @Path("units/{id}/delete")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance deletePage(@RestPath long id) {
        return deletePage(id, Form.empty());
    }

    @POST
    @Path("units/{id}/delete")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response delete(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> Redirect.to(
                        Links.units(), delete.run(viewer.actor(), id) + " is deleted. Its ID can be used again."),
                () -> deletePage(id, form));
    }

    private TemplateInstance deletePage(long id, Form form) {
        Unit unit = gate.read(viewer.actor(), Action.MANAGE_UNITS, id);
        return Templates.delete(unit, delete.obstacles(unit), form);
    }

    private UnitForm fields(UnitKind kind) {
        return new UnitForm(
                kind, Option.of(parameterSets.technologyClasses()), Option.of(nodes.byName(), Node::id, Node::label));
    }

    private List<Option> companies() {
        return Option.of(viewer.companies(), Company::id, Company::name);
    }
}
