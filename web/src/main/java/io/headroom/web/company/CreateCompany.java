package io.headroom.web.company;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.persistence.company.Companies;
import io.headroom.persistence.company.Company;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;

@ApplicationScoped
public class CreateCompany {
    private final Companies companies;
    private final AuditTrail audit;

    CreateCompany(Companies companies, AuditTrail audit) {
        this.companies = companies;
        this.audit = audit;
    }

    /** {@code members} gives each user's name by their Keycloak id. */
    @Transactional
    public long run(Actor actor, String name, Map<String, String> members) {
        actor.require(Action.MANAGE_COMPANIES);
        if (companies.hasName(name)) {
            throw new Refusal("name", "There is already a company named " + name);
        }
        Company company = new Company(name);
        members.forEach(company::addMember);
        companies.persist(company);
        audit.record(
                actor,
                Action.MANAGE_COMPANIES,
                new Change(
                        RecordType.COMPANY,
                        company.id(),
                        "Created " + name + ", with the users " + String.join(", ", company.memberNames())));
        return company.id();
    }
}
