package io.headroom.persistence.clearing.run;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Finds and stores an auction's runs. */
@ApplicationScoped
public class Runs implements Store<Run> {
    public List<Run> newestFirst(long auctionId) {
        return list("auctionId = ?1 order by number desc", auctionId);
    }

    public Optional<Run> numbered(long auctionId, int number) {
        return find("auctionId = ?1 and number = ?2", auctionId, number).firstResultOptional();
    }

    public List<Long> unfinished() {
        return getEntityManager()
                .createQuery("select id from AuctionRun where status = RUNNING order by id", Long.class)
                .getResultList();
    }
}
