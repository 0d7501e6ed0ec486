package io.headroom.persistence.setup.auction;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Finds and stores auctions. */
@ApplicationScoped
public class Auctions implements Store<Auction> {
    /** Returns every auction, latest Capacity Year first. */
    public List<Auction> newestFirst() {
        return list("from Auction a join fetch a.timetable order by a.startYear desc, a.id desc");
    }

    public Optional<Auction> named(CapacityYear year, int yearsAhead) {
        return find("startYear = ?1 and yearsAhead = ?2", year.startYear(), yearsAhead)
                .firstResultOptional();
    }
}
