package io.headroom.persistence.constraint;

import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

@ApplicationScoped
public class Determinations implements Store<Determination> {
    public Optional<Determination> latest(Auction auction) {
        return find("auctionId = ?1 order by number desc", auction.id()).firstResultOptional();
    }
}
