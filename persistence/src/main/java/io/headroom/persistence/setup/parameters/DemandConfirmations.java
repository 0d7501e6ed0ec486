package io.headroom.persistence.setup.parameters;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds and stores the confirmations of auctions' Demand Curves. */
@ApplicationScoped
public class DemandConfirmations implements Store<DemandConfirmation> {
    public Optional<DemandConfirmation> latest(long auctionId) {
        return find("auctionId = ?1 order by id desc", auctionId).firstResultOptional();
    }
}
