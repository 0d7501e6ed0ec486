package io.headroom.web.registration.unit;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.plant.UnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** A participant deletes a unit that was registered by mistake and never used, together with any draft applications for it. */
@ApplicationScoped
public class DeleteUnit {
    private final UnitGate gate;
    private final Units units;
    private final MarketUnits marketUnits;
    private final Applications applications;
    private final EvidenceStore evidence;
    private final Registrations registrations;
    private final AuditTrail audit;

    DeleteUnit(
            UnitGate gate,
            Units units,
            MarketUnits marketUnits,
            Applications applications,
            EvidenceStore evidence,
            Registrations registrations,
            AuditTrail audit) {
        this.gate = gate;
        this.units = units;
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.evidence = evidence;
        this.registrations = registrations;
        this.audit = audit;
    }

    /** Lists the reasons why the unit cannot be deleted. */
    public List<String> obstacles(Unit unit) {
        if (unit.isCombined()) {
            return List.of("It is part of " + unit.marketUnit().code() + ". Separate the units first");
        }
        return units.wasUsed(unit) || registrations.isControlled(unit)
                ? List.of(
                        "It has a submitted application, an opt-out, an award or a confirmed size, so it stays on the record")
                : List.of();
    }

    /** Deletes the unit, and returns its name and ID. */
    @Transactional
    public String run(Actor actor, long id) {
        Unit unit = gate.lock(actor, Action.MANAGE_UNITS, id);
        Refusal.ifAny(obstacles(unit).stream()
                .map(obstacle -> new Fault("", obstacle))
                .toList());
        MarketUnit own = unit.marketUnit();
        for (Application draft : applications.of(own)) {
            evidence.of(draft).forEach(evidence::remove);
            applications.delete(draft);
        }
        audit.record(
                actor,
                Action.MANAGE_UNITS,
                new Change(RecordType.COMPANY, unit.company().id(), "Deleted the unused unit " + unit.label()));
        units.delete(unit);
        marketUnits.delete(own);
        return unit.label();
    }
}
