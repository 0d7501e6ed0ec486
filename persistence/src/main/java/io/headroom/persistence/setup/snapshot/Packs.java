package io.headroom.persistence.setup.snapshot;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Finds and stores the published versions of Auction Information Packs. */
@ApplicationScoped
public class Packs implements Store<Pack> {
    /** Returns the auction's packs of both kinds, newest first. */
    public List<Pack> of(long auctionId) {
        return list("auctionId = ?1 order by id desc", auctionId);
    }

    public List<Pack> newestFirst() {
        return list("order by id desc");
    }

    public Optional<Pack> version(long auctionId, PackKind kind, int number) {
        return find("auctionId = ?1 and kind = ?2 and number = ?3", auctionId, kind, number)
                .firstResultOptional();
    }

    /** Returns the last Final pack that was published before the gate closed. */
    public Optional<Pack> finalAtGateClosure(long auctionId, Instant gateClosure) {
        return find("auctionId = ?1 and kind = FINAL and publishedAt < ?2 order by id desc", auctionId, gateClosure)
                .firstResultOptional();
    }
}
