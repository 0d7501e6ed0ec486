package io.headroom.persistence.clearing.offer;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.access.Company;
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
import org.jspecify.annotations.Nullable;

/** Finds and stores the versions of each unit's offer. */
@ApplicationScoped
public class OfferVersions implements Store<OfferVersion> {
    /** One unit, and when its offer was received. The time is null if the unit has no current offer. */
    public record Received(
            String code,
            String name,
            String company,
            @Nullable Instant at) {}

    /** Returns the versions that one company made for an application, newest first. */
    public List<OfferVersion> madeBy(Company company, Application application) {
        return list("applicationId = ?1 and companyId = ?2 order by number desc", application.id(), company.id());
    }

    /** Finds a version that the unit's present owner made. */
    public Optional<OfferVersion> version(Application application, int number) {
        return find(
                        "applicationId = ?1 and number = ?2 and companyId = ?3",
                        application.id(),
                        number,
                        application.marketUnit().company().id())
                .firstResultOptional();
    }

    /** Returns the latest version for each of these applications, by application id. */
    public Map<Long, OfferVersion> latest(List<Application> applications) {
        return list(
                        "from OfferVersion v where applicationId in ?1 and number = (select max(number) from OfferVersion where applicationId = v.applicationId)",
                        applications.stream().map(Application::id).toList())
                .stream()
                .collect(Collectors.toMap(OfferVersion::applicationId, version -> version));
    }

    /**
     * Returns when each current offer was received, by application id. Withdrawn offers are left out, and no sealed
     * data is loaded.
     */
    public Map<Long, Instant> currentOfferTimes(Auction auction) {
        return getEntityManager().createQuery("""
                        select v.applicationId, v.receivedAt from OfferVersion v join Application a on a.id = v.applicationId
                        where a.auction = ?1 and not v.withdrawal and v.number = (select max(number) from OfferVersion where applicationId = v.applicationId)
                        """, Object[].class).setParameter(1, auction).getResultList().stream()
                .collect(Collectors.toMap(row -> (Long) row[0], row -> (Instant) row[1]));
    }

    /**
     * Lists the qualified units that have capacity to offer, those with no offer first. This is all that staff may know of
     * offers before the run.
     */
    public List<Received> received(Auction auction) {
        return getEntityManager()
                .createQuery("""
                        select m.code, m.name, c.name, v.receivedAt
                        from Application a join a.marketUnit m join m.company c join a.approvedDecision d join d.assessment x
                        left join OfferVersion v on v.applicationId = a.id and not v.withdrawal
                            and not exists (select 1 from OfferVersion later where later.applicationId = a.id and later.number > v.number)
                        where a.auction = ?1 and a.status not in (DRAFT, WITHDRAWN) and (x.figures.netExisting > ?2 or x.figures.netNew > ?2)
                        order by case when v.id is null then 0 else 1 end, m.code""", Received.class)
                .setParameter(1, auction)
                .setParameter(2, Megawatts.ZERO)
                .getResultList();
    }

    public Optional<Span> span(Auction auction) {
        return Span.of(getEntityManager()
                .createQuery(
                        "select min(v.receivedAt), max(v.receivedAt) from OfferVersion v join Application a on a.id = v.applicationId where a.auction = ?1",
                        Object[].class)
                .setParameter(1, auction)
                .getSingleResult());
    }

    /**
     * Stores the digest of the key that seals offers, if none is stored yet. Returns true if the stored digest matches
     * this digest.
     */
    public boolean claimKey(String digest) {
        getEntityManager()
                .createNativeQuery("insert into offer_key (digest) values (?1) on conflict do nothing")
                .setParameter(1, digest)
                .executeUpdate();
        return digest.equals(getEntityManager()
                .createNativeQuery("select digest from offer_key")
                .getSingleResult());
    }

    /** Returns the digest of each unit's last receipt, withdrawals included, in sorted order. No sealed data is loaded. */
    public List<String> standingDigests(Auction auction) {
        return getEntityManager()
                .createQuery("""
                select v.digest from OfferVersion v join Application a on a.id = v.applicationId
                where a.auction = ?1 and v.number = (select max(number) from OfferVersion where applicationId = v.applicationId)
                """, String.class)
                .setParameter(1, auction)
                .getResultStream()
                .sorted()
                .toList();
    }
}
