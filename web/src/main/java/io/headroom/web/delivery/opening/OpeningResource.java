package io.headroom.web.delivery.opening;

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

/** Serves the operator's page for uploading the opening position, and its template. */
@Path("/")
@Produces(Site.HTML)
public class OpeningResource {
    private final Viewer viewer;
    private final UploadPages pages;
    private final OpeningImport workbook;

    OpeningResource(Viewer viewer, UploadPages pages, OpeningImport workbook) {
        this.viewer = viewer;
        this.pages = pages;
        this.workbook = workbook;
    }

    @GET
    @Path("opening-position")
    @Guarded(Action.IMPORT_POSITION)
    public TemplateInstance start() {
        return pages.start(workbook.open(viewer.actor()));
    }

    @GET
    @Path("opening-position.xlsx")
    @Guarded(Action.IMPORT_POSITION)
    public Response template() {
        return pages.template(workbook.open(viewer.actor()));
    }

    @POST
    @Path("opening-position")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.IMPORT_POSITION)
    public Response upload(MultipartFormDataInput posted) {
        return pages.submit(() -> workbook.open(viewer.actor()), posted);
    }
}
