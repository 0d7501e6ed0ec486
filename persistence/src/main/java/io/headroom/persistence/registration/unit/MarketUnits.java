package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@ApplicationScoped
public class MarketUnits implements Store<MarketUnit> {
    public Optional<MarketUnit> withCode(String code) {
        return find("code", code).firstResultOptional();
    }

    /** Those that hold a unit now. */
    public List<MarketUnit> ownedBy(Set<Long> companyIds) {
        return list(
                "from MarketUnit m join fetch m.company join fetch m.units where m.company.id in ?1 order by m.company.name, m.name",
                companyIds);
    }

    /** Those that hold a unit now, and have no live application in the auction. */
    public List<MarketUnit> absentFrom(long auctionId) {
        return list("""
            from MarketUnit m join fetch m.company join fetch m.units where not exists (
                select 1 from Application a where a.marketUnit = m and a.auction.id = ?1 and a.status not in (DRAFT, WITHDRAWN))
            order by m.company.name, m.name
            """, auctionId);
    }

    /** Every ID that is taken. */
    public Set<String> codes() {
        return Set.copyOf(getEntityManager()
                .createQuery("select code from MarketUnit", String.class)
                .getResultList());
    }
}
