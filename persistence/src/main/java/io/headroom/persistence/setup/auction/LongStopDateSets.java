package io.headroom.persistence.setup.auction;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds and stores the Long Stop Dates that the regulator has set for an auction. */
@ApplicationScoped
public class LongStopDateSets implements Store<LongStopDates> {
    public Optional<LongStopDates> latest(Auction auction) {
        return find("auctionId = ?1 order by id desc", auction.id()).firstResultOptional();
    }
}
