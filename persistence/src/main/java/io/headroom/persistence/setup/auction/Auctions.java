package io.headroom.persistence.setup.auction;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.store.Store;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and stores auctions. */
@ApplicationScoped
public class Auctions implements Store<Auction> {
    /** The first key of each auction's advisory lock. The second is its id. */
    private static final int LOCKS = 7;

    /** The first key of the lock that changes to an auction as a whole take among themselves. */
    private static final int CHANGE_LOCKS = 8;

    /** Returns every auction, latest Capacity Year first. */
    public List<Auction> newestFirst() {
        return list("from Auction a join fetch a.timetable order by a.startYear desc, a.id desc");
    }

    /** Finds the auction that holds a year and type. A cancelled auction holds neither. */
    public Optional<Auction> named(CapacityYear year, int yearsAhead) {
        return find(
                        "startYear = ?1 and yearsAhead = ?2 and (halt is null or halt <> CANCELLED)",
                        year.startYear(),
                        yearsAhead)
                .firstResultOptional();
    }

    /** Returns the auctions whose gate closure has passed, and whose receipts are not yet listed. */
    public List<Auction> awaitingReceiptList(Instant now) {
        return list(
                        "from Auction a join fetch a.timetable where a.finalPack is not null and a.run is null and not a.gateClosed")
                .stream()
                .filter(auction -> auction.stage(now) == Stage.CLOSED)
                .toList();
    }

    /** Deletes an auction with its timetables. The database refuses if the auction was ever announced. */
    public void deleteUnannounced(Auction auction) {
        flush();
        getEntityManager().clear();
        Stream.of(
                        "update auction set timetable_id = null where id = ?1",
                        "delete from timetable_date where timetable_id in (select id from timetable where auction_id = ?1)",
                        "delete from timetable where auction_id = ?1",
                        "delete from area_node where area_id in (select id from area where auction_id = ?1)",
                        "delete from area where auction_id = ?1",
                        "delete from auction where id = ?1")
                .forEach(sql -> getEntityManager()
                        .createNativeQuery(sql)
                        .setParameter(1, auction.id())
                        .executeUpdate());
    }

    /**
     * Takes the auction's lock alone. It is an advisory lock, because those queue in order. A row lock would let later
     * sharers overtake, so a rush of offers could keep the regulator from extending the gate.
     */
    @Override
    public Auction lock(Auction auction) {
        take("pg_advisory_xact_lock", LOCKS, auction);
        return lockBesideSharers(auction);
    }

    /** Keeps out other changes to the auction as a whole, but neither waits for the work inside it nor holds that up. */
    public Auction lockBesideSharers(Auction auction) {
        take("pg_advisory_xact_lock", CHANGE_LOCKS, auction);
        getEntityManager().refresh(auction);
        return auction;
    }

    @Override
    public Auction share(Auction auction) {
        take("pg_advisory_xact_lock_shared", LOCKS, auction);
        getEntityManager().refresh(auction);
        return auction;
    }

    private void take(String lock, int kind, Auction auction) {
        flush();
        getEntityManager()
                .createNativeQuery("select 1 from " + lock + "(?1, ?2)")
                .setParameter(1, kind)
                .setParameter(2, Math.toIntExact(auction.id()))
                .getSingleResult();
    }
}
