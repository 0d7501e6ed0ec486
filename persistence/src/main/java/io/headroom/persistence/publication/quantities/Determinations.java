package io.headroom.persistence.publication.quantities;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds and stores the constraint quantities that the System Operators have submitted for an auction. */
@ApplicationScoped
public class Determinations implements Store<Determination> {
    public Optional<Determination> latest(Auction auction) {
        return find("auctionId = ?1 order by number desc", auction.id()).firstResultOptional();
    }
}
