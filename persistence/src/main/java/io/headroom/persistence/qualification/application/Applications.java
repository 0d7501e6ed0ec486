package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.platform.store.Search;
import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.auction.Auction;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and stores Applications for Qualification. A live application is one that has been submitted and not withdrawn.
 */
@ApplicationScoped
public class Applications implements Store<Application> {
    /**
     * The criteria for the queue of applications. An empty search, or a null criterion, matches every application. An
     * assignee id of zero matches unassigned applications.
     */
    public record Filter(
            String search,
            @Nullable Status status,
            @Nullable UnitKind kind,
            @Nullable Long assigneeId) {}

    /** A live application that names a unit. */
    public record Naming(long unitId, long applicationId, Instant submittedAt) {}

    /** The node of one plant, with the gross capacity of the whole Capacity Market Unit that it belongs to. */
    public record Qualified(String code, String nodeCode, Megawatts grossExisting, Megawatts grossTotal) {}

    public static final List<Ordering> QUEUE_ORDERS = List.of(
            new Ordering(
                    "",
                    "Waiting longest",
                    "case when a.status in (SUBMITTED, SENT_BACK) then 0 else 1 end, s.submittedAt, a.id"),
            new Ordering("received", "Latest received", "s.submittedAt desc"),
            new Ordering("unit", "Unit", "lower(m.name)"),
            new Ordering("company", "Company", "lower(c.name)"),
            new Ordering("mw", "Most MW", "s.assessment.figures.grossTotal desc"));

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

    /** Returns a unit's applications, newest first, with those that it made in any combination. */
    public List<Application> naming(Unit unit) {
        return list(FETCHED + """
                where m = ?1 or s.assessment.id in (select x.id from Assessment x join x.answerSet.rows r where r.subject.unitId = ?2)
                order by a.id desc""", unit.marketUnit(), unit.id());
    }

    /** Returns the application with the latest final decision that qualified this unit, in an auction that was not cancelled. */
    public Optional<Application> lastQualified(MarketUnit marketUnit) {
        return find(
                        "marketUnit = ?1 and approvedDecision.assessment is not null and (auction.halt is null or auction.halt <> CANCELLED) order by approvedDecision.decidedAt desc, id desc",
                        marketUnit)
                .firstResultOptional();
    }

    public List<Application> ownedBy(Set<Long> companyIds) {
        return list(FETCHED + "where c.id in ?1 order by a.id desc", companyIds);
    }

    public List<Application> ownedBy(Auction auction, Set<Long> companyIds) {
        return list(FETCHED + "where a.auction = ?1 and c.id in ?2 order by m.code", auction, companyIds);
    }

    /** Returns the applications of these Capacity Market Units, by the unit's id. */
    public Map<Long, Application> ofUnits(Auction auction, List<Long> marketUnitIds) {
        return list(FETCHED + "where a.auction = ?1 and m.id in ?2", auction, marketUnitIds).stream()
                .collect(
                        Collectors.toMap(application -> application.marketUnit().id(), application -> application));
    }

    public List<Application> withIds(List<Long> ids) {
        return list(FETCHED + "where a.id in ?1 order by m.code", ids);
    }

    /** Locks all of these companies' applications in the auction, always in the same order, without loading them. */
    public void lockOwn(Auction auction, Set<Long> companyIds) {
        getEntityManager()
                .createNativeQuery(
                        "select a.id from application a join market_unit m on m.id = a.market_unit_id where a.auction_id = ?1 and m.company_id in (?2) order by a.id for update of a")
                .setParameter(1, auction.id())
                .setParameter(2, companyIds)
                .getResultList();
    }

    /** Returns the auction's applications that were submitted and not withdrawn. */
    public List<Application> live(Auction auction) {
        return list(FETCHED + "where a.auction = ?1 and a.status not in (DRAFT, WITHDRAWN) order by m.code", auction);
    }

    /**
     * Returns the auction's live applications, except those that are approved and were submitted under the current
     * Initial pack.
     */
    public List<Application> unsettled(Auction auction) {
        return list(FETCHED + """
                where a.auction = ?1 and a.status not in (DRAFT, WITHDRAWN) and (a.status <> APPROVED or s.assessment.pack <> a.auction.initialPack)
                order by m.code""", auction);
    }

    /**
     * Returns the qualified capacity from the approved decisions, or from the latest decisions if {@code approved} is
     * false. It loads no entities, because every staff home page calls it.
     */
    public List<Qualified> qualified(Auction auction, boolean approved) {
        return getEntityManager()
                .createQuery("""
                        select m.code, r.subject.nodeCode, x.figures.grossExisting, x.figures.grossTotal
                        from Application a join a.marketUnit m join a.%s d join d.assessment x join x.answerSet.rows r
                        where a.auction = ?1 and a.status not in (DRAFT, WITHDRAWN) order by m.code, index(r)
                        """.formatted(approved ? "approvedDecision" : "decision"), Qualified.class)
                .setParameter(1, auction)
                .getResultList();
    }

    public List<Application> awaitingDecision(Auction auction) {
        return list(
                FETCHED + "where a.auction = ?1 and a.status in ?2 order by m.code",
                auction,
                Stream.of(Status.values()).filter(Status::awaitsDecision).toList());
    }

    public List<Application> live(Auction auction, Set<Long> companyIds) {
        return list(
                FETCHED
                        + "where a.auction = ?1 and c.id in ?2 and a.status not in (DRAFT, WITHDRAWN) order by c.name, m.name",
                auction,
                companyIds);
    }

    /** Returns the live applications of the units that these companies own, or have ever offered for sale. */
    public List<Application> liveOrSold(Auction auction, Set<Long> companyIds) {
        return list(FETCHED + """
                where a.auction = ?1 and a.status not in (DRAFT, WITHDRAWN)
                and (c.id in ?2 or m in (select sale.marketUnit from Sale sale where sale.seller.id in ?2))""", auction, companyIds);
    }

    /** Finds the live applications in other auctions that name these units, alone or combined, the last submitted first. */
    public List<Naming> liveElsewhere(Set<Long> unitIds, Auction except) {
        return getEntityManager()
                .createQuery("""
                select distinct r.subject.unitId, a.id, s.submittedAt
                from Application a join a.submission s join s.assessment x join x.answerSet.rows r
                where r.subject.unitId in ?1 and a.auction <> ?2 and (a.auction.halt is null or a.auction.halt <> CANCELLED) and a.status not in (DRAFT, WITHDRAWN)
                order by s.submittedAt desc, a.id desc""", Naming.class)
                .setParameter(1, unitIds)
                .setParameter(2, except)
                .getResultList();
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

    /**
     * Returns the queue of applications, which never includes drafts. By default, those that need a decision come
     * first, oldest first.
     */
    public PanacheQuery<Application> queue(Auction auction, Filter filter, String sort) {
        return find(
                FETCHED + """
                where a.auction = ?1 and a.status <> DRAFT and a.status in ?2
                        and (?5 < 0L or ?5 = coalesce((select x.id from Account x where x = a.assignee and x.role = 'OPERATOR' and not x.removed), 0L))
                and (?6 = true or s.assessment.id in (select x.id from Assessment x join x.answerSet.rows r where r.subject.kind in ?3))
                and (?4 = '%%' or function(searchable as String, concat(m.code, ' ', m.name, ' ', c.name)) like ?4 escape '!' or s.assessment.id in (
                    select x.id from Assessment x join x.answerSet.rows r
                    where function(searchable as String, concat(r.subject.unitCode, ' ', r.subject.name)) like ?4 escape '!'))
                """ + Ordering.orderBy(QUEUE_ORDERS, sort),
                auction,
                filter.status() == null ? EnumSet.allOf(Status.class) : Set.of(filter.status()),
                filter.kind() == null ? EnumSet.allOf(UnitKind.class) : Set.of(filter.kind()),
                Search.containing(filter.search()),
                requireNonNullElse(filter.assigneeId(), -1L),
                filter.kind() == null);
    }
}
