package io.headroom.web.setup.area;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.setup.area.Area;
import io.headroom.persistence.setup.area.Areas;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.registration.node.NodeMap;
import io.headroom.web.setup.auction.AuctionGate;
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
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Serves the pages of an auction's constraint areas. The operator adds, changes, removes and copies areas; the
 * regulator and the monitor can read the list.
 */
@Path("/")
@Produces(Site.HTML)
public class AreaResource {
    @CheckedTemplate(basePath = "setup/area")
    static class Templates {
        static native TemplateInstance list(
                Auction auction, List<Area> areas, NodeMap map, List<Option> sources, Form form);

        static native TemplateInstance edit(Auction auction, boolean adding, AreaForm fields, Form form);
    }

    private final Viewer viewer;
    private final AuctionGate gate;
    private final Auctions auctions;
    private final Areas areas;
    private final Nodes nodes;
    private final DefineArea define;

    AreaResource(Viewer viewer, AuctionGate gate, Auctions auctions, Areas areas, Nodes nodes, DefineArea define) {
        this.viewer = viewer;
        this.gate = gate;
        this.auctions = auctions;
        this.areas = areas;
        this.nodes = nodes;
        this.define = define;
    }

    @GET
    @Path("auctions/{id}/areas")
    @Guarded(Action.READ_CONSTRAINTS)
    public TemplateInstance list(@RestPath long id) {
        return list(id, Form.empty());
    }

    @POST
    @Path("auctions/{id}/areas")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DEFINE_AREAS)
    public Response copy(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String source = form.entry("source", "the auction to copy from").choice(sources(id));
        return form.submit(
                () -> {
                    define.copy(viewer.actor(), id, Long.parseLong(source));
                    return done(id, "The areas are copied, with their quantities. Check each for this Capacity Year.");
                },
                () -> list(id, form));
    }

    @GET
    @Path("auctions/{id}/areas/new")
    @Guarded(Action.DEFINE_AREAS)
    public TemplateInstance addPage(@RestPath long id) {
        return page(id, null, Form.empty().set("nonParticipatingMw", 0));
    }

    @POST
    @Path("auctions/{id}/areas/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DEFINE_AREAS)
    public Response add(@RestPath long id, MultivaluedMap<String, String> posted) {
        return save(id, null, Form.posted(posted));
    }

    @GET
    @Path("auctions/{id}/areas/{areaId}")
    @Guarded(Action.DEFINE_AREAS)
    public TemplateInstance changePage(@RestPath long id, @RestPath long areaId) {
        return page(id, areaId, saved(id, areaId));
    }

    @POST
    @Path("auctions/{id}/areas/{areaId}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DEFINE_AREAS)
    public Response change(@RestPath long id, @RestPath long areaId, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        if (areas.of(auction(id)).stream().noneMatch(area -> area.id() == areaId)) {
            form.reject(
                    "",
                    "Someone else removed this area while you had it open. Your entries are kept below. Save to add it again");
            return Response.status(Response.Status.CONFLICT)
                    .entity(page(id, null, form))
                    .build();
        }
        return save(id, areaId, form);
    }

    private Response save(long id, @Nullable Long areaId, Form form) {
        AreaForm fields = fields(id, areaId);
        if (fields.select(form)) {
            return Response.ok(page(id, areaId, form)).build();
        }
        AreaDetails details = areaId != null && form.pressed("remove") ? null : fields.read(form);
        return form.submit(
                () -> {
                    if (details == null) {
                        define.remove(viewer.actor(), id, requireNonNull(areaId), form.revision());
                        return done(id, "The area is removed.");
                    }
                    define.save(viewer.actor(), id, areaId, form.revision(), details);
                    return done(
                            id,
                            details.name() + " is saved, with "
                                    + Formats.of(details.nodes().size(), "node") + ".");
                },
                () -> page(id, areaId, form),
                () -> areaId == null ? Form.empty() : saved(id, areaId));
    }

    private Auction auction(long id) {
        return gate.read(viewer.actor(), id);
    }

    private Form saved(long id, long areaId) {
        return AreaForm.write(AreaDetails.of(DefineArea.find(areas.of(auction(id)), areaId)));
    }

    private AreaForm fields(long id, @Nullable Long areaId) {
        Auction auction = auction(id);
        return new AreaForm(
                auction.codeVersion().hasMaximumQuantities(),
                nodes.byName(),
                areas.of(auction).stream()
                        .filter(area -> areaId == null || area.id() != areaId)
                        .toList());
    }

    private TemplateInstance page(long id, @Nullable Long areaId, Form form) {
        return Templates.edit(auction(id), areaId == null, fields(id, areaId), form);
    }

    private TemplateInstance list(long id, Form form) {
        List<Area> all = areas.of(auction(id));
        return Templates.list(
                auction(id), all, AreaMap.of(nodes.byName(), all), all.isEmpty() ? sources(id) : List.of(), form);
    }

    private List<Option> sources(long id) {
        Set<Long> withAreas = areas.listAll().stream().map(Area::auctionId).collect(Collectors.toSet());
        return Option.of(
                auctions.newestFirst().stream()
                        .filter(other -> other.id() != id && withAreas.contains(other.id()))
                        .toList(),
                Auction::id,
                Auction::name);
    }

    private static Response done(long id, String message) {
        return Redirect.to(Links.areas(id), message);
    }
}
