package io.headroom.web.clearing.award;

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

/** Serves the operator's page for uploading earlier awards in a spreadsheet, and the template to fill in. */
@Path("/")
@Produces(Site.HTML)
public class AwardUploadResource {
    private final Viewer viewer;
    private final UploadPages pages;
    private final AwardImport file;

    AwardUploadResource(Viewer viewer, UploadPages pages, AwardImport file) {
        this.viewer = viewer;
        this.pages = pages;
        this.file = file;
    }

    @GET
    @Path("awards/upload")
    @Guarded(Action.RECORD_AWARDS)
    public TemplateInstance start() {
        return pages.start(file.open(viewer.actor()));
    }

    @GET
    @Path("awards/upload.xlsx")
    @Guarded(Action.RECORD_AWARDS)
    public Response template() {
        return pages.template(file.open(viewer.actor()));
    }

    @POST
    @Path("awards/upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.RECORD_AWARDS)
    public Response upload(MultipartFormDataInput posted) {
        return pages.submit(() -> file.open(viewer.actor()), posted);
    }
}
