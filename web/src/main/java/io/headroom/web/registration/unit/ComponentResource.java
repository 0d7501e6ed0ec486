package io.headroom.web.registration.unit;

import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.plant.UnitGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the pages where a participant adds, changes and removes the generators of an Aggregated Generator Unit or the
 * Demand Sites of a Demand Side Unit.
 */
@Path("/")
@Produces(Site.HTML)
public class ComponentResource {
    @CheckedTemplate(basePath = "registration/unit")
    static class Templates {
        static native TemplateInstance component(
                Unit unit, boolean adding, List<Option> classes, List<Option> others, Form form);
    }

    private final Viewer viewer;
    private final Units units;
    private final UnitGate gate;
    private final ParameterSets parameterSets;
    private final ChangeComponents components;

    ComponentResource(
            Viewer viewer, UnitGate gate, ParameterSets parameterSets, ChangeComponents components, Units units) {
        this.viewer = viewer;
        this.units = units;
        this.gate = gate;
        this.parameterSets = parameterSets;
        this.components = components;
    }

    @GET
    @Path("units/{id}/components/new")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance addPage(@RestPath long id) {
        return page(unit(id), true, Form.empty());
    }

    @POST
    @Path("units/{id}/components/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response add(@RestPath long id, MultivaluedMap<String, String> posted) {
        Unit unit = unit(id);
        Form form = Form.posted(posted);
        Component.Details details = read(unit, form);
        return form.submit(
                () -> {
                    boolean waits = components.add(viewer.actor(), id, details);
                    return Redirect.to(
                            form.pressed("another") ? Links.newComponent(id) : Links.unit(id),
                            waits ? UnitResource.WAITING : details.name() + " is added.");
                },
                () -> page(unit, true, form));
    }

    @GET
    @Path("units/{id}/components/{componentId}")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance changePage(@RestPath long id, @RestPath long componentId) {
        Unit unit = unit(id);
        return page(
                unit,
                false,
                UnitForm.write(ChangeComponents.find(unit, componentId).details()));
    }

    @POST
    @Path("units/{id}/components/{componentId}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response change(@RestPath long id, @RestPath long componentId, MultivaluedMap<String, String> posted) {
        Unit unit = unit(id);
        Component.Details saved = ChangeComponents.find(unit, componentId).details();
        Form form = Form.posted(posted);
        Component.Details details = form.pressed("remove") || form.pressed("move") ? null : read(unit, form);
        String to = form.pressed("move")
                ? form.entry("to", "the unit to move it to").choice(others(unit))
                : "";
        return form.submit(
                () -> {
                    if (!to.isEmpty()) {
                        boolean waits =
                                components.move(viewer.actor(), id, componentId, form.revision(), Long.parseLong(to));
                        return Redirect.to(
                                Links.unit(Long.parseLong(to)),
                                saved.name() + " is moved. " + (waits ? UnitResource.WAITING : ""));
                    }
                    if (details == null) {
                        boolean waits = components.remove(viewer.actor(), id, componentId, form.revision());
                        return Redirect.to(
                                Links.unit(id), waits ? UnitResource.WAITING : saved.name() + " is removed.");
                    }
                    boolean waits = components.change(viewer.actor(), id, componentId, form.revision(), details);
                    return Redirect.to(
                            Links.unit(id),
                            waits ? UnitResource.WAITING : "The " + unit.componentNoun() + " is saved.");
                },
                () -> page(unit, false, form),
                () -> UnitForm.write(saved));
    }

    private Unit unit(long id) {
        Unit unit = gate.read(viewer.actor(), Action.MANAGE_UNITS, id);
        if (!unit.hasComponents()) {
            throw new NotFoundException();
        }
        return unit;
    }

    private Component.Details read(Unit unit, Form form) {
        return new UnitForm(unit.kind(), classes(), List.of()).readComponent(form);
    }

    private List<Option> classes() {
        return Option.of(parameterSets.technologyClasses());
    }

    private TemplateInstance page(Unit unit, boolean adding, Form form) {
        return Templates.component(unit, adding, classes(), adding ? List.of() : others(unit), form);
    }

    private List<Option> others(Unit unit) {
        return Option.of(
                units.ownedBy(Set.of(unit.company().id())).stream()
                        .filter(other -> other.kind() == unit.kind() && other.id() != unit.id())
                        .toList(),
                Unit::id,
                Unit::label);
    }
}
