package io.headroom.web.delivery.evidence;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.qualification.evidence.AttachEvidence;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import io.headroom.web.registration.unit.MarketUnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;

/** A participant attaches evidence of what a unit has built. The file is kept with the application that last qualified the unit. */
@ApplicationScoped
class AttachDeliveryEvidence {
    private final MarketUnitGate gate;
    private final Applications applications;
    private final EvidenceStore store;
    private final AttachEvidence attach;
    private final AuditTrail audit;

    AttachDeliveryEvidence(
            MarketUnitGate gate,
            Applications applications,
            EvidenceStore store,
            AttachEvidence attach,
            AuditTrail audit) {
        this.gate = gate;
        this.applications = applications;
        this.store = store;
        this.attach = attach;
        this.audit = audit;
    }

    @Transactional
    void run(Actor actor, long unitId, EvidenceUpload upload) {
        MarketUnit unit = gate.lock(actor, Action.ATTACH_DELIVERY_EVIDENCE, unitId);
        Application qualified = applications.lastQualified(unit).orElseThrow(NotFoundException::new);
        List<Evidence> held = store.ofDelivery(unit);
        if (held.size() >= AttachEvidence.MOST_FILES) {
            throw new Refusal("file", "A unit can have at most " + AttachEvidence.MOST_FILES + " files");
        }
        if (held.stream().anyMatch(file -> file.file().digest().equals(upload.digest()))) {
            throw new Refusal("file", "The same file is already attached");
        }
        attach.keep(actor, qualified, upload, null);
        audit.record(
                actor,
                Action.ATTACH_DELIVERY_EVIDENCE,
                new Change(
                        RecordType.DELIVERY,
                        unitId,
                        "Attached " + upload.name() + ", with the SHA-256 " + upload.digest()),
                Notification.toRole(
                        Role.OPERATOR,
                        "Evidence of what is built has come for " + unit.name(),
                        Links.deliveryEvidence(unitId)));
    }
}
