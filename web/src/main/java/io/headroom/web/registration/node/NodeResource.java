package io.headroom.web.registration.node;

import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Paged;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the pages where the operator lists, adds, changes and removes nodes. */
@Path("/")
@Produces(Site.HTML)
public class NodeResource {
    @CheckedTemplate(basePath = "registration/node")
    static class Templates {
        static native TemplateInstance list(Paged<Node> page, NodeMap map, List<Ordering> orders, Form form);

        static native TemplateInstance edit(@Nullable Node node, List<AuditEvent> history, Form form);
    }

    private final Viewer viewer;
    private final Nodes nodes;
    private final ChangeNodes changeNodes;
    private final AuditTrail audit;

    NodeResource(Viewer viewer, Nodes nodes, ChangeNodes changeNodes, AuditTrail audit) {
        this.viewer = viewer;
        this.nodes = nodes;
        this.changeNodes = changeNodes;
        this.audit = audit;
    }

    @GET
    @Path("nodes")
    @Guarded(Action.MANAGE_NODES)
    public TemplateInstance list(
            @RestQuery @DefaultValue("") String search, @RestQuery @DefaultValue("") String sort, @RestQuery int page) {
        return Templates.list(
                Paged.of(nodes.matching(search, sort), page),
                NodeMap.of(
                        nodes.byName().stream()
                                .map(node -> NodeMap.Place.of(node, null))
                                .toList(),
                        List.of()),
                Nodes.ORDERS,
                Form.empty().set("search", search).set("sort", sort));
    }

    @GET
    @Path("nodes/new")
    @Guarded(Action.MANAGE_NODES)
    public TemplateInstance addPage() {
        return Templates.edit(null, List.of(), Form.empty());
    }

    @POST
    @Path("nodes/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_NODES)
    public Response add(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        String code = form.entry("code", "the node's number").line();
        Node.Details details = NodeFields.read(form);
        return form.submit(
                () -> {
                    changeNodes.add(viewer.actor(), code, details);
                    return Redirect.to(Links.nodes(), "Added " + details.name() + ".");
                },
                () -> Templates.edit(null, List.of(), form));
    }

    @GET
    @Path("nodes/{id}")
    @Guarded(Action.MANAGE_NODES)
    public TemplateInstance changePage(@RestPath long id) {
        return changePage(id, NodeFields.write(node(id)));
    }

    @POST
    @Path("nodes/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_NODES)
    public Response change(@RestPath long id, MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        Node.Details details = form.pressed("remove") ? null : NodeFields.read(form);
        return form.submit(
                () -> {
                    changeNodes.replace(viewer.actor(), id, form.revision(), details);
                    return Redirect.to(Links.nodes(), details == null ? "The node is removed." : "The node is saved.");
                },
                () -> changePage(id, form),
                () -> NodeFields.write(node(id)));
    }

    private Node node(long id) {
        return nodes.findByIdOptional(id).orElseThrow(NotFoundException::new);
    }

    private TemplateInstance changePage(long id, Form form) {
        return Templates.edit(node(id), audit.history(viewer.actor(), RecordType.NODE, id), form);
    }
}
