package io.headroom.persistence.clearing.offer;

import io.headroom.persistence.platform.store.Span;
import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

@ApplicationScoped
public class OfferVersions implements Store<OfferVersion> {
    public List<OfferVersion> newestFirst(Application application) {
        return list("applicationId = ?1 order by number desc", application.id());
    }

    public Optional<OfferVersion> version(Application application, int number) {
        return find("applicationId = ?1 and number = ?2", application.id(), number)
                .firstResultOptional();
    }

    /** By application id. */
    public Map<Long, OfferVersion> latest(List<Application> applications) {
        return list(
                        "from OfferVersion v where applicationId in ?1 and number = (select max(number) from OfferVersion where applicationId = v.applicationId)",
                        applications.stream().map(Application::id).toList())
                .stream()
                .collect(Collectors.toMap(OfferVersion::applicationId, version -> version));
    }

    /** When each offer that stands was received, by its application. It loads nothing that is sealed. */
    public Map<Long, Instant> standingSince(Auction auction) {
        return getEntityManager().createQuery("""
                        select v.applicationId, v.receivedAt from OfferVersion v join Application a on a.id = v.applicationId
                        where a.auction = ?1 and not v.withdrawal and v.number = (select max(number) from OfferVersion where applicationId = v.applicationId)
                        """, Object[].class).setParameter(1, auction).getResultList().stream()
                .collect(Collectors.toMap(row -> (Long) row[0], row -> (Instant) row[1]));
    }

    public Optional<Span> span(Auction auction) {
        return Span.of(getEntityManager()
                .createQuery(
                        "select min(v.receivedAt), max(v.receivedAt) from OfferVersion v join Application a on a.id = v.applicationId where a.auction = ?1",
                        Object[].class)
                .setParameter(1, auction)
                .getSingleResult());
    }

    /** Keeps the digest if there is none yet, and says whether it is the one that is kept. */
    public boolean claimKey(String digest) {
        getEntityManager()
                .createNativeQuery("insert into offer_key (digest) values (?1) on conflict do nothing")
                .setParameter(1, digest)
                .executeUpdate();
        return digest.equals(getEntityManager()
                .createNativeQuery("select digest from offer_key")
                .getSingleResult());
    }
}
