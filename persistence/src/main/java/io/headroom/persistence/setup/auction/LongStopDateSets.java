package io.headroom.persistence.setup.auction;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
public class LongStopDateSets implements Store<LongStopDates> {
    public Optional<LongStopDates> latest(Auction auction) {
        return find("auctionId = ?1 order by id desc", auction.id()).firstResultOptional();
    }
}
