package io.headroom.web.registration.unit;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Listing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** A participant changes the details of a registered unit, such as its name, node, technology or currency. */
@ApplicationScoped
class ChangeUnit {
    private final UnitGate gate;
    private final MarketUnits marketUnits;
    private final AuditTrail audit;

    ChangeUnit(UnitGate gate, MarketUnits marketUnits, AuditTrail audit) {
        this.gate = gate;
        this.marketUnits = marketUnits;
        this.audit = audit;
    }

    /** Saves the new details. Submitted applications keep the unit as it was. */
    @Transactional
    void run(Actor actor, long id, String revision, UnitDetails details) {
        Unit unit = gate.lock(actor, id);
        Conflict.unlessSame(revision, unit.revision(), Conflict.WHILE_EDITING);
        Refusal.ifAny(faults(unit, details));
        Listing before = UnitForm.listing(unit);
        unit.change(details, gate.node(unit.kind(), details));
        marketUnits.withCode(unit.code()).orElseThrow().rename(details.name());
        String changes = Listing.describe(UnitForm.listing(unit).since(before));
        audit.record(
                actor,
                Action.MANAGE_UNITS,
                new Change(RecordType.UNIT, id, changes.isEmpty() ? "Saved with no change" : "Changed " + changes));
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
