package io.headroom.web.registration.unit;

import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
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
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the page where a participant combines units into one Capacity Market Unit, and the route that separates them
 * again.
 */
@Path("/")
@Produces(Site.HTML)
public class CombineResource {
    @CheckedTemplate(basePath = "registration/unit")
    static class Templates {
        static native TemplateInstance combine(List<Option> units, Form form);
    }

    private final Viewer viewer;
    private final Units units;
    private final CombineUnits combineUnits;

    CombineResource(Viewer viewer, Units units, CombineUnits combineUnits) {
        this.viewer = viewer;
        this.units = units;
        this.combineUnits = combineUnits;
    }

    @GET
    @Path("units/combine")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance combinePage() {
        return page(Form.empty());
    }

    @POST
    @Path("units/combine")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response combine(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Set<Long> chosen = units.ownedBy(viewer.actor().companies()).stream()
                .map(Unit::id)
                .filter(id -> form.includes("units", id))
                .collect(Collectors.toSet());
        String code = form.entry("code", "the Capacity Market Unit's ID").line().toUpperCase(Locale.ROOT);
        String name = form.entry("name", "the Capacity Market Unit's name").line();
        return form.submit(
                () -> {
                    combineUnits.combine(viewer.actor(), code, name, chosen);
                    return Redirect.to(Links.units(), "The units now apply together, as " + code + ".");
                },
                () -> page(form));
    }

    @POST
    @Path("units/{id}/separate")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_UNITS)
    public Response separate(@RestPath long id) {
        combineUnits.separate(viewer.actor(), id);
        return Redirect.to(Links.unit(id), "Each unit is a Capacity Market Unit of its own again.");
    }

    private TemplateInstance page(Form form) {
        return Templates.combine(
                Option.of(
                        units.ownedBy(viewer.actor().companies()).stream()
                                .filter(unit -> !unit.isCombined())
                                .toList(),
                        Unit::id,
                        unit -> unit.label() + ", "
                                + (viewer.isAgent() ? unit.company().name() + ", " : "")
                                + Formats.label(unit.currency())),
                form);
    }
}
