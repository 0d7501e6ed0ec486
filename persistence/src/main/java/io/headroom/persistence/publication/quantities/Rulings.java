package io.headroom.persistence.publication.quantities;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class Rulings implements Store<Ruling> {
    /** Each replaces those before it. */
    public Optional<Ruling> latest(Auction auction) {
        return find("determination.auctionId = ?1 order by id desc", auction.id())
                .firstResultOptional();
    }

    /** Newest first. */
    public List<Ruling> notices(Auction auction) {
        return list("determination.auctionId = ?1 and noticeNumber is not null order by id desc", auction.id());
    }
}
