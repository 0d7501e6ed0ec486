package io.headroom.persistence.setup.parameters;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds and stores the versions of an auction's parameters, and caches the values of published versions. */
@ApplicationScoped
public class ParameterSets implements Store<ParameterSet> {
    private record Published(long id, Instant at) {}

    private final Map<Published, Parameters> published = new ConcurrentHashMap<>();

    public Optional<ParameterSet> draft(long auctionId) {
        return find("auctionId = ?1 and publishedAt is null", auctionId).firstResultOptional();
    }

    /** Returns the auction's published versions, newest first. */
    public List<ParameterSet> published(long auctionId) {
        return list("auctionId = ?1 and publishedAt is not null order by number desc", auctionId);
    }

    public Optional<ParameterSet> latest(long auctionId) {
        return published(auctionId).stream().findFirst();
    }

    /** Returns a version's values. A published version never changes, so each instance can safely cache it. */
    public Parameters values(ParameterSet set) {
        Instant at = set.publishedAt();
        return at == null ? set.values() : published.computeIfAbsent(new Published(set.id(), at), key -> set.values());
    }

    /** Returns every Technology Class that has had a curve in any published version. */
    public List<String> technologyClasses() {
        return getEntityManager()
                .createQuery(
                        "select distinct f.technologyClass from ParameterSet p join p.factors f where p.publishedAt is not null order by 1",
                        String.class)
                .getResultList();
    }
}
