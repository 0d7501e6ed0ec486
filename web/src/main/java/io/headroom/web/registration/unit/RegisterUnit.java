package io.headroom.web.registration.unit;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.UnitDetails;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.page.Formats;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.stream.Collectors;

/** A participant registers a new unit for a company that they act for. */
@ApplicationScoped
public class RegisterUnit {
    private final Companies companies;
    private final MarketUnits marketUnits;
    private final Units units;
    private final AuditTrail audit;
    private final UnitRules rules;

    RegisterUnit(Companies companies, MarketUnits marketUnits, Units units, AuditTrail audit, UnitRules rules) {
        this.companies = companies;
        this.marketUnits = marketUnits;
        this.units = units;
        this.audit = audit;
        this.rules = rules;
    }

    /** Registers the unit, and returns its id. The unit starts as a Capacity Market Unit of its own. */
    @Transactional
    public long run(Actor actor, long companyId, String code, UnitKind kind, UnitDetails details) {
        return run(actor, companyId, new Registration(code, kind, details, List.of()));
    }

    /** Registers the unit with its generators or sites, which the caller has checked. */
    long run(Actor actor, long companyId, Registration wanted) {
        String code = wanted.code();
        UnitKind kind = wanted.kind();
        UnitDetails details = wanted.details();
        actor.require(Action.MANAGE_UNITS);
        Company company = companies.findByIdOptional(companyId).orElseThrow(NotFoundException::new);
        actor.requireOwner(company);
        Refusal.ifAny(rules.codeFaults(code));
        Node node = rules.node(kind, details);
        MarketUnit own = new MarketUnit(company, code, details.name());
        marketUnits.persist(own);
        Unit unit = Unit.alone(own, kind, details, node);
        wanted.parts().forEach(unit::add);
        units.persist(unit);
        audit.record(
                actor,
                Action.MANAGE_UNITS,
                new Change(
                        RecordType.UNIT,
                        unit.id(),
                        "Registered " + unit.label()
                                + (wanted.parts().isEmpty()
                                        ? ""
                                        : ", with " + Formats.of(wanted.parts().size(), unit.componentNoun()) + ": "
                                                + wanted.parts().stream()
                                                        .map(ChangeComponents::describe)
                                                        .collect(Collectors.joining("; ")))));
        return unit.id();
    }
}
