package io.headroom.persistence.clearing.award;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the auctions that were imported, and the units in them. */
@ApplicationScoped
public class PastAuctions implements Store<PastAuction> {
    public List<PastAuction> oldestFirst() {
        return list("order by heldOn, id");
    }

    public List<PastUnit> units() {
        return getEntityManager()
                .createQuery(
                        "from PastUnit p join fetch p.auction join fetch p.marketUnit order by p.id", PastUnit.class)
                .getResultList();
    }

    /** Returns a unit's place in a past auction, which is created if it has none. */
    public PastUnit place(PastAuction auction, MarketUnit unit) {
        return getEntityManager()
                .createQuery("from PastUnit where auction = ?1 and marketUnit = ?2", PastUnit.class)
                .setParameter(1, auction)
                .setParameter(2, unit)
                .getResultList()
                .stream()
                .findFirst()
                .orElseGet(() -> {
                    PastUnit added = new PastUnit(auction, unit);
                    getEntityManager().persist(added);
                    return added;
                });
    }
}
