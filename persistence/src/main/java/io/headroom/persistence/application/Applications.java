package io.headroom.persistence.application;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.store.Search;
import io.headroom.persistence.store.Store;
import io.headroom.persistence.unit.MarketUnit;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Applications implements Store<Application> {
    /** An empty search, a null status and a null kind each match all. */
    public record Filter(
            String search,
            @Nullable Status status,
            @Nullable UnitKind kind) {}

    private static final String FETCHED = """
            from Application a join fetch a.auction join fetch a.marketUnit m join fetch m.company c
            left join fetch a.submission s left join fetch s.assessment
            left join fetch a.decision d left join fetch d.assessment
            """;

    public Optional<Application> of(Auction auction, MarketUnit marketUnit) {
        return find("auction = ?1 and marketUnit = ?2", auction, marketUnit).firstResultOptional();
    }

    public List<Application> of(MarketUnit marketUnit) {
        return list(FETCHED + "where m = ?1 order by a.id desc", marketUnit);
    }

    /** That of the unit's latest final decision to qualify it. */
    public Optional<Application> lastQualified(MarketUnit marketUnit) {
        return find(
                        "marketUnit = ?1 and approvedDecision.assessment is not null order by approvedDecision.decidedAt desc, id desc",
                        marketUnit)
                .firstResultOptional();
    }

    public List<Application> ownedBy(Set<Long> companyIds) {
        return list(FETCHED + "where c.id in ?1 order by a.id desc", companyIds);
    }

    /** Those that were submitted and not withdrawn. */
    public List<Application> live(Auction auction) {
        return list(FETCHED + "where a.auction = ?1 and a.status not in (DRAFT, WITHDRAWN) order by m.code", auction);
    }

    public List<Application> live(Auction auction, Set<Long> companyIds) {
        return list(
                FETCHED
                        + "where a.auction = ?1 and c.id in ?2 and a.status not in (DRAFT, WITHDRAWN) order by c.name, m.name",
                auction,
                companyIds);
    }

    public Map<Status, Long> counts(Auction auction) {
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        getEntityManager()
                .createQuery(
                        "select status, count(*) from Application where auction = ?1 and status <> DRAFT group by status",
                        Object[].class)
                .setParameter(1, auction)
                .getResultList()
                .forEach(row -> counts.put((Status) row[0], (Long) row[1]));
        return counts;
    }

    /** Never a draft. What needs a decision comes first, oldest first. */
    public PanacheQuery<Application> queue(Auction auction, Filter filter) {
        return find(
                FETCHED + """
                where a.auction = ?1 and a.status <> DRAFT and a.status in ?2
                and s.assessment.id in (select x.id from Assessment x join x.answerSet.rows r where r.subject.kind in ?3)
                and (lower(concat(m.code, ' ', m.name, ' ', c.name)) like ?4 escape '!' or s.assessment.id in (
                    select x.id from Assessment x join x.answerSet.rows r
                    where lower(concat(r.subject.unitCode, ' ', r.subject.name)) like ?4 escape '!'))
                order by case when a.status in (SUBMITTED, SENT_BACK) then 0 else 1 end, s.submittedAt, a.id
                """,
                auction,
                filter.status() == null ? EnumSet.allOf(Status.class) : Set.of(filter.status()),
                filter.kind() == null ? EnumSet.allOf(UnitKind.class) : Set.of(filter.kind()),
                Search.containing(filter.search()));
    }
}
