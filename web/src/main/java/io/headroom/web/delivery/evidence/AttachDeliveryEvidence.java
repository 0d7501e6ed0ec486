package io.headroom.web.delivery.evidence;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.evidence.AttachEvidence;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import io.headroom.web.registration.unit.MarketUnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** A participant attaches evidence of what a unit has built, or of its contracts, finance and consents. */
@ApplicationScoped
public class AttachDeliveryEvidence {
    private final MarketUnitGate gate;
    private final Applications applications;
    private final EvidenceStore store;
    private final AttachEvidence attach;
    private final AuditTrail audit;
    private final Register register;
    private final MarketClock clock;

    AttachDeliveryEvidence(
            MarketUnitGate gate,
            Applications applications,
            EvidenceStore store,
            AttachEvidence attach,
            AuditTrail audit,
            Register register,
            MarketClock clock) {
        this.gate = gate;
        this.applications = applications;
        this.store = store;
        this.attach = attach;
        this.audit = audit;
        this.register = register;
        this.clock = clock;
    }

    public static Evidence.Purpose purpose(String description) {
        return new Evidence.Purpose(EvidenceKind.DELIVERY, null, description);
    }

    @Transactional
    public void run(Actor actor, long unitId, EvidenceUpload upload) {
        MarketUnit unit = gate.lock(actor, Action.ATTACH_DELIVERY_EVIDENCE, unitId);
        if (applications.lastQualified(unit).isEmpty() && register.of(unit).isEmpty()) {
            throw new Refusal("", "The unit has neither qualified nor won an award");
        }
        List<Evidence> held = store.ofDelivery(unit);
        if (held.size() >= AttachEvidence.MOST_FILES) {
            throw new Refusal("file", "A unit can have at most " + AttachEvidence.MOST_FILES + " files");
        }
        if (held.stream().anyMatch(file -> file.file().digest().equals(upload.digest()))) {
            throw new Refusal("file", "The same file is already attached");
        }
        store.persist(new Evidence(unit, upload.purpose(), attach.keep(upload), clock.now(), actor.name()));
        audit.record(
                actor,
                Action.ATTACH_DELIVERY_EVIDENCE,
                new Change(
                        RecordType.DELIVERY,
                        unitId,
                        "Attached " + upload.name() + ", with the SHA-256 " + upload.digest()),
                Notification.toRole(
                        Role.OPERATOR,
                        "Evidence of delivery has come for " + unit.name(),
                        Links.deliveryEvidence(unitId)));
    }
}
