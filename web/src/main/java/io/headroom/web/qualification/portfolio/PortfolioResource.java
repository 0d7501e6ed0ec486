package io.headroom.web.qualification.portfolio;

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

/** Serves a participant's pages for uploading a spreadsheet of units or of applications, and the template for each. */
@Path("/")
@Produces(Site.HTML)
public class PortfolioResource {
    private final Viewer viewer;
    private final UploadPages pages;
    private final UnitImport units;
    private final ApplicationImport applications;

    PortfolioResource(Viewer viewer, UploadPages pages, UnitImport units, ApplicationImport applications) {
        this.viewer = viewer;
        this.pages = pages;
        this.units = units;
        this.applications = applications;
    }

    @GET
    @Path("units/upload")
    @Guarded(Action.MANAGE_UNITS)
    public TemplateInstance unitsPage() {
        return pages.start(units.open(viewer.actor()));
    }

    @GET
    @Path("units/upload.xlsx")
    @Guarded(Action.MANAGE_UNITS)
    public Response unitsTemplate() {
        return pages.template(units.open(viewer.actor()));
    }

    @POST
    @Path("units/upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.MANAGE_UNITS)
    public Response uploadUnits(MultipartFormDataInput posted) {
        return pages.submit(() -> units.open(viewer.actor()), posted);
    }

    @GET
    @Path("auctions/{id}/applications/upload")
    @Guarded(Action.EDIT_APPLICATION)
    public TemplateInstance applicationsPage(@RestPath long id) {
        return pages.start(applications.open(viewer.actor(), Action.EDIT_APPLICATION, id));
    }

    @GET
    @Path("auctions/{id}/applications/upload.xlsx")
    @Guarded(Action.READ_OWN_APPLICATION)
    public Response applicationsTemplate(@RestPath long id) {
        return pages.template(applications.open(viewer.actor(), Action.READ_OWN_APPLICATION, id));
    }

    @POST
    @Path("auctions/{id}/applications/upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.EDIT_APPLICATION)
    public Response uploadApplications(@RestPath long id, MultipartFormDataInput posted) {
        return pages.submit(() -> applications.open(viewer.actor(), Action.EDIT_APPLICATION, id), posted);
    }
}
