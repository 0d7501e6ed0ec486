package io.headroom.persistence.setup.auction;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores the versions of an auction's timetable. */
@ApplicationScoped
public class Timetables implements Store<Timetable> {
    public List<Timetable> newestFirst(Auction auction) {
        return list("auctionId = ?1 order by id desc", auction.id());
    }
}
