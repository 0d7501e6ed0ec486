package io.headroom.persistence.clearing.award;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.platform.store.Search;
import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.registration.unit.FormerNames;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds and stores the entries of the Capacity and Trade Register, the record of the capacity that auctions have
 * awarded.
 */
@ApplicationScoped
public class Register implements Store<RegisterEntry> {
    public static final List<Ordering> ORDERS = List.of(
            new Ordering("", "Capacity Year", "e.startYear, m.code, e.id"),
            new Ordering("unit", "Unit", "lower(m.name)"),
            new Ordering("company", "Company", "lower(c.name)"),
            new Ordering("mw", "Most MW awarded", "e.terms.mw desc"),
            new Ordering("price", "Highest price paid, by currency", "e.terms.currency, e.terms.paymentPrice desc"));

    private static final String FETCHED = """
    from RegisterEntry e join fetch e.node join fetch e.marketUnit m join fetch m.company c
    left join fetch e.application a left join fetch a.auction left join fetch e.pastUnit p left join fetch p.auction
    """;

    private static final String COUNTED = "where (a is null or a.auction <> ?1) and e.enteredAt <= ?2 ";
    private static final String MATCHING =
            "where (?1 = 0 or e.startYear = ?1) and e.awardedAt <= ?3 and (?2 = '%%' or function(searchable as String, concat(m.code, ' ', m.name, ' ', c.name)) like ?2 escape '!' or "
                    + FormerNames.matching("?2") + ")";
    /** A time after every record, which PostgreSQL can hold. */
    public static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

    /**
     * Locks the register until the transaction ends. Auctions are then approved one at a time, so that each approval
     * sees the awards of the previous one.
     */
    public void lockAll() {
        getEntityManager()
                .createNativeQuery("lock table register_entry in share row exclusive mode")
                .executeUpdate();
    }

    /** Returns the entries of other auctions that this auction counts as already awarded for its Capacity Year. */
    List<RegisterEntry> before(Auction auction) {
        return list(
                FETCHED + COUNTED + "and e.startYear = ?3 order by e.id",
                auction,
                cutOff(auction),
                auction.capacityYear().startYear());
    }

    /** Returns the entries that other auctions had awarded to these units by this time, for later Capacity Years. */
    List<RegisterEntry> inLaterYears(Auction auction, Set<String> codes, Instant time) {
        return list(
                FETCHED + COUNTED + "and e.startYear > ?3 and m.code in ?4",
                auction,
                time,
                auction.capacityYear().startYear(),
                codes);
    }

    /**
     * Returns the time up to which an auction counts other auctions' awards. For a finished auction this is the time of
     * its approval, so that its figures do not change afterwards.
     */
    public static Instant cutOff(Auction auction) {
        Run run = auction.run();
        return run != null && run.status() == RunStatus.APPROVED ? requireNonNull(run.ruledAt()) : NEVER;
    }

    /** Returns all of a unit's entries, in order of Capacity Year. */
    public List<RegisterEntry> of(MarketUnit unit) {
        return list(FETCHED + "where m = ?1 order by e.startYear, e.id", unit);
    }

    /** Returns the entries that these unit IDs hold, in order of Capacity Year. */
    public List<RegisterEntry> of(Set<String> codes) {
        return list(FETCHED + "where m.code in ?1 order by e.startYear, e.id", codes);
    }

    /** Returns every entry of New Capacity that these companies hold. Null means all companies. */
    public List<RegisterEntry> ofNewCapacity(@Nullable Set<Long> companyIds) {
        String query = FETCHED + "where e.terms.capacity = ?1 %s order by m.name, e.id";
        return companyIds == null
                ? list(query.formatted(""), CapacityPair.Capacity.NEW)
                : list(query.formatted("and c.id in ?2"), CapacityPair.Capacity.NEW, companyIds);
    }

    /** Returns these companies' entries from a Capacity Year on. */
    public List<RegisterEntry> heldBy(Set<Long> companyIds, CapacityYear from) {
        return list(
                FETCHED + "where c.id in ?1 and e.startYear >= ?2 order by m.name, m.id, e.startYear, e.id",
                companyIds,
                from.startYear());
    }

    public List<CapacityYear> years() {
        return getEntityManager()
                .createQuery("select distinct startYear from RegisterEntry order by 1", Integer.class)
                .getResultList()
                .stream()
                .map(CapacityYear::new)
                .toList();
    }

    /** Searches the entries that had been awarded by a time, by unit or company. A null year matches every year. */
    public PanacheQuery<RegisterEntry> search(@Nullable CapacityYear year, String text, Instant time, String sort) {
        return find(
                FETCHED + MATCHING + Ordering.orderBy(ORDERS, sort),
                year == null ? 0 : year.startYear(),
                Search.containing(text),
                time);
    }

    public Megawatts total(CapacityYear year, String text, Instant time) {
        return search(year, text, time, "").list().stream()
                .map(entry -> entry.mwAt(time))
                .reduce(Megawatts.ZERO, Megawatts::plus);
    }

    public List<RegisterEntry> imported() {
        return list(FETCHED + "where p is not null order by e.id");
    }

    /** Returns every entry of the award that this entry is part of, in order of Capacity Year. */
    public List<RegisterEntry> awardOf(RegisterEntry entry) {
        return of(entry.unit()).stream()
                .filter(other -> AwardKey.of(other).equals(AwardKey.of(entry)))
                .toList();
    }

    /** Returns the amendments to an auction's entries, oldest first. */
    public List<EntryAmendment> amendments(Auction auction) {
        return getEntityManager()
                .createQuery(
                        "from EntryAmendment x where x.entry.application.auction = ?1 order by x.id",
                        EntryAmendment.class)
                .setParameter(1, auction)
                .getResultList();
    }
}
