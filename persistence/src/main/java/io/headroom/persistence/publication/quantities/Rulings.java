package io.headroom.persistence.publication.quantities;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Finds and stores the Regulatory Authorities' approvals and notices on an auction's constraint quantities. */
@ApplicationScoped
public class Rulings implements Store<Ruling> {
    /** Returns the auction's latest ruling, which replaces all earlier rulings. */
    public Optional<Ruling> latest(Auction auction) {
        return find("determination.auctionId = ?1 order by id desc", auction.id())
                .firstResultOptional();
    }

    /** Returns the auction's notices, newest first. */
    public List<Ruling> notices(Auction auction) {
        return list("determination.auctionId = ?1 and noticeNumber is not null order by id desc", auction.id());
    }
}
