package io.headroom.web.registration.unit;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.unit.FormerNames;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.plant.UnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** A participant changes the details of a registered unit, such as its name, node, technology or currency. */
@ApplicationScoped
class ChangeUnit {
    private final UnitGate gate;
    private final MarketUnits marketUnits;
    private final AuditTrail audit;
    private final UnitRules rules;
    private final Registrations registrations;
    private final FormerNames formerNames;

    ChangeUnit(
            UnitGate gate,
            MarketUnits marketUnits,
            AuditTrail audit,
            UnitRules rules,
            Registrations registrations,
            FormerNames formerNames) {
        this.gate = gate;
        this.marketUnits = marketUnits;
        this.audit = audit;
        this.rules = rules;
        this.registrations = registrations;
        this.formerNames = formerNames;
    }

    /** Saves the new details, and returns whether a change now waits for approval. Submitted applications keep the unit as it was. */
    @Transactional
    boolean run(Actor actor, long id, String revision, UnitDetails details) {
        Unit unit = gate.lock(actor, Action.MANAGE_UNITS, id);
        Conflict.unlessSame(revision, unit.revision(), Conflict.WHILE_EDITING);
        Refusal.ifAny(faults(unit, details));
        registrations.beforeChange(unit);
        Listing before = UnitForm.listing(unit);
        unit.change(details, rules.node(unit.kind(), details));
        MarketUnit own = marketUnits.withCode(unit.code()).orElseThrow();
        if (!own.name().equals(details.name())) {
            formerNames.keep(own, own.name());
            own.rename(details.name());
        }
        String changes = Listing.describe(UnitForm.listing(unit).since(before));
        audit.record(
                actor,
                Action.MANAGE_UNITS,
                new Change(RecordType.UNIT, id, changes.isEmpty() ? "Saved with no change" : "Changed " + changes));
        registrations.afterChange(actor, unit);
        return unit.changeWaiting();
    }

    static List<Fault> faults(Unit unit, UnitDetails details) {
        return unit.isCombined() && details.currency() != unit.currency()
                ? List.of(new Fault(
                        "currency",
                        "Combined units share one currency. Separate "
                                + unit.marketUnit().code() + " first"))
                : List.of();
    }
}
