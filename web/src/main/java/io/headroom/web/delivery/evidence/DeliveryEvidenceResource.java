package io.headroom.web.delivery.evidence;

import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.qualification.evidence.EvidenceDownload;
import io.headroom.web.qualification.evidence.EvidenceFields;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the list of a unit's evidence of what is built, with the participant's form for adding to it. */
@Path("/")
@Produces(Site.HTML)
public class DeliveryEvidenceResource {
    @CheckedTemplate(basePath = "delivery/evidence")
    static class Templates {
        static native TemplateInstance page(MarketUnit unit, long firstUnitId, List<Evidence> files, Form form);
    }

    private final Viewer viewer;
    private final MarketUnitGate gate;
    private final EvidenceStore store;
    private final AttachDeliveryEvidence attach;

    DeliveryEvidenceResource(Viewer viewer, MarketUnitGate gate, EvidenceStore store, AttachDeliveryEvidence attach) {
        this.viewer = viewer;
        this.gate = gate;
        this.store = store;
        this.attach = attach;
    }

    @GET
    @Path("delivery/{id}/evidence")
    @Guarded(Action.READ_DELIVERY)
    public TemplateInstance show(@RestPath long id) {
        return page(id, Form.empty());
    }

    @POST
    @Path("delivery/{id}/evidence")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Guarded(Action.ATTACH_DELIVERY_EVIDENCE)
    public Response attach(@RestPath long id, @BeanParam EvidenceFields fields) {
        Form form = fields.form();
        Evidence.Purpose purpose = AttachDeliveryEvidence.purpose(
                form.entry("description", "what the file shows").line());
        Optional<EvidenceUpload> upload = form.read(() -> EvidenceUpload.chosen(purpose, fields.file()));
        return form.submit(
                () -> {
                    attach.run(viewer.actor(), id, upload.orElseThrow());
                    return Redirect.to(
                            Links.deliveryEvidence(id), upload.orElseThrow().name() + " is with the System Operators.");
                },
                () -> page(id, form));
    }

    @GET
    @Path("delivery/{id}/evidence/{file}")
    @Guarded(Action.READ_DELIVERY)
    public Response download(@RestPath long id, @RestPath long file) {
        return EvidenceDownload.of(store, store.ofDelivery(gate.read(viewer.actor(), Action.READ_DELIVERY, id)), file);
    }

    private TemplateInstance page(long id, Form form) {
        MarketUnit unit = gate.read(viewer.actor(), Action.READ_DELIVERY, id);
        return Templates.page(
                unit,
                unit.units().stream()
                        .findFirst()
                        .orElseThrow(NotFoundException::new)
                        .id(),
                store.ofDelivery(unit),
                form);
    }
}
