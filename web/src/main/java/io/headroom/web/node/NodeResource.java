package io.headroom.web.node;

import io.headroom.persistence.node.Node;
import io.headroom.persistence.node.Nodes;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.access.Viewer;
import io.headroom.web.form.Form;
import io.headroom.web.page.Notice;
import io.headroom.web.page.Site;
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

@Path("/")
@Produces(Site.HTML)
public class NodeResource {
    @CheckedTemplate(basePath = "node")
    static class Templates {
        static native TemplateInstance list(List<Node> nodes, Form form);
    }

    private final Viewer viewer;
    private final Nodes nodes;
    private final AddNode addNode;

    NodeResource(Viewer viewer, Nodes nodes, AddNode addNode) {
        this.viewer = viewer;
        this.nodes = nodes;
        this.addNode = addNode;
    }

    @GET
    @Path("nodes")
    @Guarded(Action.MANAGE_NODES)
    public TemplateInstance list() {
        return Templates.list(nodes.byName(), Form.empty());
    }

    @POST
    @Path("nodes")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.MANAGE_NODES)
    public Response add(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        return form.submit(
                () -> {
                    String code = form.entry("code", "the node's number").line();
                    String name = form.entry("name", "the node's name").line();
                    form.requireValid();
                    addNode.run(viewer.actor(), code, name);
                    return Notice.redirect("/nodes", "Added " + name + ".");
                },
                () -> Templates.list(nodes.byName(), form));
    }
}
