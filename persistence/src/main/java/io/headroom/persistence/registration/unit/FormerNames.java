package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;

/** Keeps the former names of companies, and of units and their owners. */
@ApplicationScoped
public class FormerNames implements Store<FormerName> {
    /** Returns the HQL condition that a former name of the Capacity Market Unit {@code m}, or of the company {@code c}, is like a parameter. */
    public static String matching(String parameter) {
        return "exists (select 1 from FormerName f where (f.marketUnitId = m.id or f.companyId = c.id) and function(searchable as String, f.name) like "
                + parameter + " escape '!')";
    }

    public void keep(Company company) {
        persist(new FormerName(company.id(), null, company.name()));
    }

    public void keep(MarketUnit unit, String name) {
        persist(new FormerName(null, unit.id(), name));
    }
}
