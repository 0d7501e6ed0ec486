package io.headroom.web.platform.upload;

import io.headroom.persistence.platform.store.UploadProgress;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.page.Formats;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Serves the sentence that an upload's page shows while the upload is being saved. */
@Path("/")
@Produces("text/plain;charset=UTF-8")
public class UploadProgressResource {
    private final Viewer viewer;
    private final UploadProgress progress;

    UploadProgressResource(Viewer viewer, UploadProgress progress) {
        this.viewer = viewer;
        this.progress = progress;
    }

    @GET
    @Path("upload-progress")
    @Guarded(Action.SIGN_IN)
    public String own() {
        return progress.of(viewer.account().id())
                .map(count -> "Saving " + Formats.of(count.all(), "change") + ": " + count.done() * 100L / count.all()
                        + "% done. Keep this page open.")
                .orElse("Working on it. Keep this page open.");
    }
}
