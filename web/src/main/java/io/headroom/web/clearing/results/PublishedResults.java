package io.headroom.web.clearing.results;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the results that were frozen at approval. They never change, so each instance keeps those that it has read. */
@ApplicationScoped
public class PublishedResults {
    private final Map<String, Results> byDigest = new ConcurrentHashMap<>();

    public Optional<Results> of(Auction auction) {
        return Optional.ofNullable(auction.run())
                .map(Run::published)
                .map(json -> byDigest.computeIfAbsent(Digest.of(json), any -> Json.read(json, Results.class)));
    }
}
