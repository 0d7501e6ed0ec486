package io.headroom.web.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.persistence.company.Companies;
import io.headroom.persistence.company.Company;
import io.headroom.persistence.node.Node;
import io.headroom.persistence.unit.MarketUnit;
import io.headroom.persistence.unit.MarketUnits;
import io.headroom.persistence.unit.Unit;
import io.headroom.persistence.unit.UnitDetails;
import io.headroom.persistence.unit.Units;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;

@ApplicationScoped
public class RegisterUnit {
    private final UnitGate gate;
    private final Companies companies;
    private final MarketUnits marketUnits;
    private final Units units;
    private final AuditTrail audit;

    RegisterUnit(UnitGate gate, Companies companies, MarketUnits marketUnits, Units units, AuditTrail audit) {
        this.gate = gate;
        this.companies = companies;
        this.marketUnits = marketUnits;
        this.units = units;
        this.audit = audit;
    }

    /** The unit starts as a Capacity Market Unit of its own. */
    @Transactional
    public long run(Actor actor, long companyId, String code, UnitKind kind, UnitDetails details) {
        actor.require(Action.MANAGE_UNITS);
        Company company = companies.findByIdOptional(companyId).orElseThrow(NotFoundException::new);
        actor.requireOwner(company);
        Refusal.ifAny(gate.codeFaults(code));
        Node node = gate.node(kind, details);
        MarketUnit own = new MarketUnit(company, code, details.name());
        marketUnits.persist(own);
        Unit unit = Unit.alone(own, kind, details, node);
        units.persist(unit);
        audit.record(actor, Action.MANAGE_UNITS, new Change(RecordType.UNIT, unit.id(), "Registered " + unit.label()));
        return unit.id();
    }
}
