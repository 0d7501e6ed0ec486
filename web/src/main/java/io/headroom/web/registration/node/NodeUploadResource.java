package io.headroom.web.registration.node;

import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.upload.UploadPages;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Serves the page where the operator uploads a file of nodes, and the template workbook for that file. */
@Path("/")
@Produces(Site.HTML)
public class NodeUploadResource {
    private final Viewer viewer;
    private final UploadPages pages;
    private final NodeImport file;

    NodeUploadResource(Viewer viewer, UploadPages pages, NodeImport file) {
        this.viewer = viewer;
        this.pages = pages;
        this.file = file;
    }

    @GET
    @Path("nodes/upload")
    @Guarded(Action.MANAGE_NODES)
    public TemplateInstance start() {
        return pages.start(file.open(viewer.actor()));
    }

    @GET
    @Path("nodes/upload.xlsx")
    @Guarded(Action.MANAGE_NODES)
    public Response template() {
        return pages.template(file.open(viewer.actor()));
    }

    @POST
    @Path("nodes/upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.MANAGE_NODES)
    public Response upload(MultipartFormDataInput posted) {
        return pages.submit(() -> file.open(viewer.actor()), posted);
    }
}
