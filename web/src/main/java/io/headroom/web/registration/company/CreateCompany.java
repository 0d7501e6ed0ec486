package io.headroom.web.registration.company;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.unit.FormerNames;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;

/** Headroom's administrator creates or renames a company. No two companies may have the same name. */
@ApplicationScoped
public class CreateCompany {
    private final Companies companies;
    private final AuditTrail audit;
    private final FormerNames formerNames;

    CreateCompany(Companies companies, AuditTrail audit, FormerNames formerNames) {
        this.companies = companies;
        this.audit = audit;
        this.formerNames = formerNames;
    }

    @Transactional
    public long run(Actor actor, String name) {
        actor.require(Action.MANAGE_COMPANIES);
        refuseIfTaken(name, 0);
        Company company = new Company(name);
        companies.persist(company);
        audit.record(actor, Action.MANAGE_COMPANIES, new Change(RecordType.COMPANY, company.id(), "Created " + name));
        return company.id();
    }

    /** Renames the company. Existing receipts and published results keep the old name. */
    @Transactional
    public void rename(Actor actor, long id, String name) {
        actor.require(Action.MANAGE_COMPANIES);
        Company company = companies.lock(companies.findByIdOptional(id).orElseThrow(NotFoundException::new));
        refuseIfTaken(name, id);
        if (!name.equals(company.name())) {
            audit.record(
                    actor,
                    Action.MANAGE_COMPANIES,
                    new Change(RecordType.COMPANY, id, "Renamed " + company.name() + " as " + name));
            formerNames.keep(company);
            company.rename(name);
        }
    }

    private void refuseIfTaken(String name, long ownId) {
        if (companies.named(name).filter(other -> other.id() != ownId).isPresent()) {
            throw new Refusal("name", "There is already a company named " + name);
        }
    }
}
