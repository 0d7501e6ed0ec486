package io.headroom.web.qualification.evidence;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the page on which a participant attaches and removes an application's evidence. It also serves each file as a
 * download to the applicant, and to the staff who may see it.
 */
@Path("/")
@Produces(Site.HTML)
public class EvidenceResource {

    @CheckedTemplate(basePath = "qualification/evidence")
    static class Templates {
        static native TemplateInstance page(Application application, ApplicationFile applicationFile, Form form);
    }

    /** In a longer list, a plant that was ticked for the user could go unseen. */
    private static final int MOST_PRESET = 6;

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final ApplicationFiles applicationFiles;
    private final EvidenceStore store;
    private final AttachEvidence attach;

    EvidenceResource(
            Viewer viewer,
            ApplicationGate gate,
            ApplicationFiles applicationFiles,
            EvidenceStore store,
            AttachEvidence attach) {
        this.viewer = viewer;
        this.gate = gate;
        this.applicationFiles = applicationFiles;
        this.store = store;
        this.attach = attach;
    }

    @GET
    @Path("applications/{id}/evidence")
    @Guarded(Action.READ_OWN_APPLICATION)
    public TemplateInstance show(@RestPath long id) {
        ApplicationFile applicationFile = applicationFile(id);
        Form form = Form.empty();
        applicationFile.missingEvidence().stream()
                .findFirst()
                .ifPresent(first -> form.set("kind", first.kind())
                        .set(
                                "plant",
                                applicationFile.subjects().size() > MOST_PRESET
                                        ? null
                                        : first.subject().key()));
        return Templates.page(applicationFile.application(), applicationFile, form);
    }

    @POST
    @Path("applications/{id}/evidence")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.ATTACH_EVIDENCE)
    public Response attach(@RestPath long id, @BeanParam EvidenceFields fields) {
        ApplicationFile applicationFile = applicationFile(id);
        Form form = fields.form();
        Optional<List<EvidenceUpload>> read =
                form.read(() -> EvidenceBatch.read(form, fields.files(), applicationFile));
        return form.submit(
                () -> {
                    List<EvidenceUpload> uploads = read.orElseThrow();
                    attach.run(viewer.actor(), id, uploads);
                    return Redirect.to(
                            Links.evidence(id),
                            fields.files().size() == 1
                                    ? uploads.get(0).name() + " is attached."
                                    : fields.files().size() + " files are attached.");
                },
                () -> Templates.page(applicationFile.application(), applicationFile, form));
    }

    @POST
    @Path("applications/{id}/evidence/{file}/remove")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.EDIT_APPLICATION)
    public Response remove(@RestPath long id, @RestPath long file) {
        attach.remove(viewer.actor(), id, file);
        return Redirect.to(Links.evidence(id), "The file is removed.");
    }

    @GET
    @Path("applications/{id}/evidence/{file}")
    @Guarded(Action.READ_SUBMISSION)
    public Response download(@RestPath long id, @RestPath long file) {
        return EvidenceDownload.of(store, applicationFile(id).evidence(), file);
    }

    private ApplicationFile applicationFile(long id) {
        return applicationFiles.of(viewer.actor(), gate.read(viewer.actor(), id));
    }
}
