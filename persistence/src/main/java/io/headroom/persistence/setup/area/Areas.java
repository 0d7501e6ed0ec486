package io.headroom.persistence.setup.area;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores an auction's constraint areas. */
@ApplicationScoped
public class Areas implements Store<Area> {
    /** Each Level 1 area, followed by its Level 2 areas. */
    public List<Area> of(Auction auction) {
        return list("auctionId = ?1 order by coalesce(within.id, id), within.id nulls first, id", auction.id());
    }
}
