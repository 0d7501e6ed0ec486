package io.headroom.persistence.setup.auction;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the regulator's interventions in an auction. */
@ApplicationScoped
public class Interventions implements Store<Intervention> {
    public List<Intervention> oldestFirst(Auction auction) {
        return list("auctionId = ?1 order by id", auction.id());
    }
}
