package io.headroom.persistence.setup.parameters;

import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

@ApplicationScoped
public class ParameterSets implements Store<ParameterSet> {
    private record Published(long id, Instant at) {}

    private final Map<Published, Parameters> published = new ConcurrentHashMap<>();

    public Optional<ParameterSet> draft(long auctionId) {
        return find("auctionId = ?1 and publishedAt is null", auctionId).firstResultOptional();
    }

    /** Newest first. */
    public List<ParameterSet> published(long auctionId) {
        return list("auctionId = ?1 and publishedAt is not null order by number desc", auctionId);
    }

    public Optional<ParameterSet> latest(long auctionId) {
        return published(auctionId).stream().findFirst();
    }

    /** A published version never changes, so each instance may keep its own copy. */
    public Parameters values(ParameterSet set) {
        Instant at = set.publishedAt();
        return at == null ? set.values() : published.computeIfAbsent(new Published(set.id(), at), key -> set.values());
    }

    /** Every class that has had a published curve. */
    public List<String> technologyClasses() {
        return getEntityManager()
                .createQuery(
                        "select distinct f.technologyClass from ParameterSet p join p.factors f where p.publishedAt is not null order by 1",
                        String.class)
                .getResultList();
    }
}
