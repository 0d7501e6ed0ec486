package io.headroom.web.testing;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.Schema;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Tests that run in the {@link SmallMarket}, in a schema of their own, so that no other test's plant or awards are in the way. */
public abstract class EmptyMarket extends Bidding {
    /** The whole of this market's history comes after the demo's. */
    protected static final Instant BEGINNING = Instant.parse("2029-01-08T12:00:00Z");

    private static final String SCHEMA = "small";

    @Inject
    protected SmallMarket market;

    @Inject
    protected WillingStaff staff;

    @BeforeEach
    void enter() throws SQLException {
        if (query("select 1 from pg_namespace where nspname = '" + SCHEMA + "'").isEmpty()) {
            execute("create schema " + SCHEMA);
            DatabaseLogin owner = Database.login("postgres?currentSchema=" + SCHEMA, "postgres");
            Schema.migrate(owner, Schema.LATEST);
            Schema.grant(owner, Database.ROLE);
        }
        useSchema(SCHEMA);
        // The ids go on rising, since the application caches published records by id.
        execute("set session_replication_role = replica; "
                + String.join(
                        "; ",
                        query("select 'delete from " + SCHEMA + ".' || tablename from pg_tables where schemaname = '"
                                + SCHEMA + "' and tablename <> '" + Schema.HISTORY + "'")));
        clock.set(BEGINNING);
        market.found();
    }

    @AfterEach
    void leave() {
        useSchema("public");
    }

    /** Announces an auction and publishes its Initial pack. */
    protected long open(int startYear, int yearsAhead) {
        long id = market.announce(startYear, yearsAhead);
        prepare(id);
        return id;
    }

    protected void prepare(long auctionId) {
        staff.prepare(auctionId).forEach(WillingStaff.Move::attempt);
    }

    /** Accepts every application, and opens the offers. */
    protected void toOffers(long auctionId) {
        clock.set(market.dateOf(auctionId, Milestone.OFFERS_OPEN));
        prepare(auctionId);
    }

    protected void finish(long auctionId) {
        clock.set(market.dateOf(auctionId, Milestone.RESULTS));
        prepare(auctionId);
        SmallMarket.act(staff.run(auctionId).work());
        SmallMarket.act(staff.approveResults(auctionId).work());
        clock.set(clock.now().plus(SmallMarket.STEP));
    }

    /** Has one application offer all that it may, and finishes its auction. */
    protected void win(long auctionId, long applicationId) {
        toOffers(auctionId);
        OfferLimits limits = market.offering(applicationId).limits();
        market.offer(
                applicationId,
                Stream.of(
                                SmallMarket.pair(CapacityPair.Capacity.EXISTING, limits.netExisting(), 40_000, 1),
                                SmallMarket.pair(
                                        CapacityPair.Capacity.NEW,
                                        limits.netNew(),
                                        100_000,
                                        limits.maximumCapacityDurationYears()))
                        .filter(pair -> !pair.pair().mw().isZero())
                        .toList());
        finish(auctionId);
    }

    /** Has a new 100 MW turbine win 88 MW for ten years from 2032/33, and returns the award's address. */
    protected String winNewTurbine(String code) {
        market.unit(DemoLogin.PARTICIPANT, code, "D1", SmallMarket.TURBINE, null);
        long auction = open(2032, 4);
        long application = market.apply(auction, code, 10, SmallMarket.sized("0", "100"));
        win(auction, application);
        return "/delivery/" + market.marketUnit(code).id() + "/awards/" + application + "/1";
    }
}
