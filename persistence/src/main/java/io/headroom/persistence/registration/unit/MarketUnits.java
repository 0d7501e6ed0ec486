package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds and stores Capacity Market Units. */
@ApplicationScoped
public class MarketUnits implements Store<MarketUnit> {
    public Optional<MarketUnit> withCode(String code) {
        return find("code", code).firstResultOptional();
    }

    /** Returns these companies' Capacity Market Units, leaving out any that are empty. */
    public List<MarketUnit> ownedBy(Set<Long> companyIds) {
        return list(
                "from MarketUnit m join fetch m.company join fetch m.units where m.company.id in ?1 order by m.company.name, m.name",
                companyIds);
    }

    /** Returns the Capacity Market Units that are not empty and have no live application in the auction. */
    public List<MarketUnit> absentFrom(long auctionId) {
        return list("""
            from MarketUnit m join fetch m.company join fetch m.units where not exists (
                select 1 from Application a where a.marketUnit = m and a.auction.id = ?1 and a.status not in (DRAFT, WITHDRAWN))
            order by m.company.name, m.name
            """, auctionId);
    }

    /** Reads the unit's owner from the database, since a sale may have been completed after the unit was loaded. */
    public long ownerNow(MarketUnit unit) {
        return getEntityManager()
                .createQuery("select m.company.id from MarketUnit m where m = ?1", Long.class)
                .setParameter(1, unit)
                .getSingleResult();
    }

    /** Returns every ID that is already in use. */
    public Set<String> codes() {
        return Set.copyOf(getEntityManager()
                .createQuery("select code from MarketUnit", String.class)
                .getResultList());
    }
}
