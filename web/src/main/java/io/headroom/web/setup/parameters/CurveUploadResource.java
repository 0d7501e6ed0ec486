package io.headroom.web.setup.parameters;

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
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Serves the regulator's page for uploading a file of de-rating curves, and the spreadsheet template for that file. */
@Path("/")
@Produces(Site.HTML)
public class CurveUploadResource {
    private final Viewer viewer;
    private final UploadPages pages;
    private final CurveImport file;

    CurveUploadResource(Viewer viewer, UploadPages pages, CurveImport file) {
        this.viewer = viewer;
        this.pages = pages;
        this.file = file;
    }

    @GET
    @Path("auctions/{id}/parameters/draft/curves/upload")
    @Guarded(Action.EDIT_PARAMETERS)
    public TemplateInstance start(@RestPath long id) {
        return pages.start(file.open(viewer.actor(), id));
    }

    @GET
    @Path("auctions/{id}/parameters/draft/curves/upload.xlsx")
    @Guarded(Action.EDIT_PARAMETERS)
    public Response template(@RestPath long id) {
        return pages.template(file.open(viewer.actor(), id));
    }

    @POST
    @Path("auctions/{id}/parameters/draft/curves/upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.EDIT_PARAMETERS)
    public Response upload(@RestPath long id, MultipartFormDataInput posted) {
        return pages.submit(() -> file.open(viewer.actor(), id), posted);
    }
}
