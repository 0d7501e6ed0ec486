package io.headroom.web.clearing.offer;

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

/** Serves a participant's page for uploading an auction's offers in a spreadsheet, and the template to fill in. */
@Path("/")
@Produces(Site.HTML)
public class OfferUploadResource {
    private final Viewer viewer;
    private final UploadPages pages;
    private final OfferImport file;

    OfferUploadResource(Viewer viewer, UploadPages pages, OfferImport file) {
        this.viewer = viewer;
        this.pages = pages;
        this.file = file;
    }

    @GET
    @Path("auctions/{id}/offers/upload")
    @Guarded(Action.SUBMIT_OFFER)
    public TemplateInstance start(@RestPath long id) {
        return pages.start(file.open(viewer.actor(), Action.SUBMIT_OFFER, id));
    }

    @GET
    @Path("auctions/{id}/offers/upload.xlsx")
    @Guarded(Action.READ_OWN_OFFERS)
    public Response template(@RestPath long id) {
        return pages.template(file.open(viewer.actor(), Action.READ_OWN_OFFERS, id));
    }

    @POST
    @Path("auctions/{id}/offers/upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.SUBMIT_OFFER)
    public Response upload(@RestPath long id, MultipartFormDataInput posted) {
        return pages.submit(() -> file.open(viewer.actor(), Action.SUBMIT_OFFER, id), posted);
    }
}
