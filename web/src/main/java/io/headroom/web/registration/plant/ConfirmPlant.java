package io.headroom.web.registration.plant;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.Size;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.unit.CommissionedSize;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Digest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The operator confirms or corrects the commissioned size of a unit, or of its generators or Demand Sites. */
@ApplicationScoped
public class ConfirmPlant {
    private final UnitGate gate;
    private final PlantRegister register;
    private final AuditTrail audit;
    private final Registrations registrations;

    ConfirmPlant(UnitGate gate, PlantRegister register, AuditTrail audit, Registrations registrations) {
        this.gate = gate;
        this.register = register;
        this.audit = audit;
        this.registrations = registrations;
    }

    /** Returns a token that changes when the unit's plant or its sizes change. */
    public static String revision(Unit unit, PlantRecords records) {
        return Digest.of(RegisteredPlant.of(unit).stream()
                .map(plant -> plant.key() + ":" + records.history(plant.id()).size())
                .collect(Collectors.joining(",")));
    }

    /** Records each size that differs from the record. A plant that is left out keeps its record. */
    @Transactional
    public void run(Actor actor, long unitId, String revision, Map<PlantId, Size> sizes, String reason) {
        Unit unit = gate.lock(actor, Action.CONFIRM_PLANT, unitId);
        PlantRecords records = register.of(Set.of(unitId));
        Conflict.unlessSame(revision, revision(unit, records), Conflict.WHILE_EDITING);
        Reasons.require(reason, "these sizes");
        Faults faults = new Faults();
        sizes.forEach((plant, size) -> size.faults(CodeVersion.latest(), "Commissioned")
                .forEach(fault -> faults.add(
                        plant.key() + "." + fault.path(),
                        fault.message().replace("Initial Capacity (Commissioned)", "The commissioned size"))));
        faults.refuseIfAny();
        List<String> changes = new ArrayList<>();
        for (RegisteredPlant plant : RegisteredPlant.of(unit)) {
            Size size = sizes.get(plant.id());
            Optional<CommissionedSize> was = records.size(plant.id());
            if (size != null && was.filter(record -> isSame(record, size)).isEmpty()) {

                register.record(actor, plant.id(), size, CommissionedSize.Source.OPERATOR, reason);
                changes.add(plant.name() + " at " + size.mw() + " MW"
                        + was.map(record -> " (was " + record.mw() + " MW)").orElse(""));
            }
        }

        if (changes.isEmpty()) {
            throw new Refusal("", "No size differs from the record. For plant that has closed, enter 0");
        }
        registrations.control(unit);
        audit.record(
                actor,
                Action.CONFIRM_PLANT,
                new Change(RecordType.UNIT, unitId, "Confirmed as commissioned: " + String.join("; ", changes))
                        .because(reason),
                Notification.toCompany(
                        unit.company(),
                        "The System Operators have confirmed the size of " + unit.name(),
                        Links.unit(unitId)));
    }

    private static boolean isSame(CommissionedSize record, Size size) {
        return record.mw().equals(size.mw())
                && Objects.compare(
                                record.onTime(),
                                size.maxOnTimeHours(),
                                Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                        == 0;
    }
}
