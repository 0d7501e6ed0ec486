package io.headroom.persistence.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.store.Search;
import io.headroom.persistence.store.Store;
import io.headroom.persistence.unit.MarketUnit;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Capacity and Trade Register. */
@ApplicationScoped
public class Register implements Store<RegisterEntry> {
    private static final String FETCHED =
            "from RegisterEntry e join fetch e.node join fetch e.application a join fetch a.auction join fetch a.marketUnit m join fetch m.company c ";

    /** One approval at a time, so that each sees the awards of the last. Held until the transaction ends. */
    public void lockAll() {
        getEntityManager()
                .createNativeQuery("lock table register_entry in share row exclusive mode")
                .executeUpdate();
    }

    /** The entries for an auction's Capacity Year that came before its own. */
    List<RegisterEntry> before(Auction auction) {
        return list(
                FETCHED
                        + "where e.startYear = ?1 and e.id < all (select own.id from RegisterEntry own where own.application.auction = ?2) order by e.id",
                auction.capacityYear().startYear(),
                auction);
    }

    boolean holdsFrom(MarketUnit unit, CapacityYear year) {
        return count("application.marketUnit = ?1 and startYear >= ?2", unit, year.startYear()) > 0;
    }

    public List<CapacityYear> years() {
        return getEntityManager()
                .createQuery("select distinct startYear from RegisterEntry order by 1", Integer.class)
                .getResultList()
                .stream()
                .map(CapacityYear::new)
                .toList();
    }

    /** A null year matches all. */
    public PanacheQuery<RegisterEntry> search(@Nullable CapacityYear year, String text) {
        return find(
                FETCHED
                        + "where (?1 = 0 or e.startYear = ?1) and lower(concat(m.code, ' ', m.name, ' ', c.name)) like ?2 escape '!' order by e.startYear, m.code, e.id",
                year == null ? 0 : year.startYear(),
                Search.containing(text));
    }
}
