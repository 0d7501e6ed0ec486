package io.headroom.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.agroal.api.AgroalDataSource;
import io.headroom.core.code.CapacityYear;
import io.headroom.web.platform.text.Json;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A small auction that can be cleared by hand. The Demand Curve pays €150,000 up to 150 MW, and €1,000 less for each MW
 * after that. The caps are €55,000 and €165,000, at £0.86. A 100 MW turbine de-rates to 89.2 MW, and a 50 MW one to 45.2.
 */
public abstract class Bidding extends Market {
    protected static final Instant OFFERS_OPEN = Instant.parse("2027-04-05T16:00:00Z");
    protected static final Instant GATE_CLOSURE = Instant.parse("2027-04-19T16:00:00Z");
    private static final AtomicInteger YEARS = new AtomicInteger();

    public record Bidder(User owner, String name, String application) {
        public String code() {
            return name.toUpperCase(Locale.ROOT);
        }

        public String offer() {
            return application.replace("/applications/", "/offers/");
        }
    }

    @Inject
    AgroalDataSource pool;

    protected String auction;

    /** Alder's, in the south: 89.2 MW existing, and 89.2 MW new. */
    protected Bidder oldSouth;

    protected Bidder newSouth;

    /** Birch's, in the north and in sterling: 45.2 MW existing, and 45.2 MW new. */
    protected Bidder oldNorth;

    protected Bidder newNorth;

    /** Three years that no other test has, for one that awards capacity. */
    protected static CapacityYear ownYears() {
        return new CapacityYear(2046 + 3 * YEARS.getAndIncrement());
    }

    protected static long idOf(String path) {
        return Long.parseLong(path.substring(path.lastIndexOf('/') + 1));
    }

    /** Publishes the Initial pack, with one area: North. */
    protected void announce(String draft, String northMinimum, String northMaximum) {
        auction = draft;
        regulator
                .open(auction + "/parameters/draft/demand-curve")
                .fill(
                        "demandCurve[0].price",
                        "150000",
                        "demandCurve[1].mw",
                        "150",
                        "demandCurve[1].price",
                        "150000",
                        "demandCurve[2].mw",
                        "300",
                        "demandCurve[2].price",
                        "0",
                        "demandCurve[3].mw",
                        "",
                        "demandCurve[3].price",
                        "")
                .press("Save")
                .press("Publish")
                .ok();
        operator.open(auction + "/areas/new")
                .fill("name", "North", "minimumMw", northMinimum, "maximumMw", northMaximum, "pasted", "N01")
                .press("Save")
                .ok()
                .follow("Preview the Initial")
                .press("Publish")
                .ok();
    }

    /** All four units, qualified, with offers open. North needs 60 MW. */
    protected void openOffers(String draft) {
        announce(draft, "60", "200");
        qualifyFour();
        openOffers();
    }

    protected void qualifyFour() {
        oldSouth = qualify(alder, false, false);
        newSouth = qualify(alder, false, true);
        oldNorth = qualify(birch, true, false);
        newNorth = qualify(birch, true, true);
    }

    protected Bidder qualify(User owner, boolean north, boolean isNew) {
        String name = uniqueName();
        register(owner, "GENERATOR", name)
                .fill(
                        "technologyClass",
                        "Gas Turbine",
                        "combustion",
                        "No",
                        "node",
                        north ? "Lough Mouth" : "Heron Point",
                        "currency",
                        north ? "Sterling" : "Euro")
                .press("Register")
                .ok();
        String mw = north ? "50" : "100";
        Screen task = start(owner, auction, name).follow(name);
        Screen check = isNew
                ? task.fill("holding", "New", "total.mw", mw, "firmAccessMw", "0")
                        .press("Save and continue")
                        .ok()
                        .fill("years", "3")
                        .press("Save and continue")
                : task.fill("holding", "Existing Capacity only", "existing.mw", mw, "firmAccessMw", mw)
                        .press("Save and continue");
        String application = check.ok().press("Submit").ok().path().replace("/submissions/1", "");
        accept(application);
        return new Bidder(owner, name, application);
    }

    protected void openOffers() {
        closeApplications();
        operator.open(auction + "/release").press("Release").ok();
        approveAndOpenOffers();
    }

    protected void approveAndOpenOffers() {
        regulator.open(auction + "/approve").press("Approve").ok();
        settleQuantities();
        operator.open(auction + "/packs/final/next").press("Publish").ok();
        clock.set(OFFERS_OPEN);
    }

    protected void settleQuantities() {
        operator.open(auction + "/quantities").press("Submit").ok();
        regulator.open(auction + "/quantities").press("Approve").ok();
    }

    /** Changes one of the single figures, and reissues the Final pack with it. */
    protected void reissueWith(String field, String value) {
        confirmed(regulator
                        .open(auction + "/parameters/draft/terms")
                        .fill(field, value)
                        .press("Save")
                        .fill("reason", "A correction")
                        .press("Publish"))
                .ok();
        confirmed(operator.open(auction + "/packs/final/next")
                        .fill("reason", "A correction")
                        .press("Publish"))
                .ok();
    }

    /** Goes on if Headroom asks whether the user knows that the offers are unsealed. */
    protected static Screen confirmed(Screen answer) {
        return answer.html().select("h1").text().equals("The offers are unsealed")
                ? answer.press("Make the change")
                : answer;
    }

    /** Each pair is its MW, price, flexibility and, if the form asks, years. */
    protected static Screen typed(Bidder bidder, String... pairs) {
        Screen form = bidder.owner().open(bidder.offer()).ok();
        List<String> fields = List.of("mw", "price", "flexibility", "years");
        for (int row = 0; row < pairs.length; row++) {
            String[] values = pairs[row].split(" ", -1);
            for (int i = 0; i < values.length; i++) {
                form.fill("pairs[" + row + "]." + fields.get(i), values[i]);
            }
        }
        return form;
    }

    /** Returns the receipt. */
    protected static Screen offer(Bidder bidder, String... pairs) {
        return typed(bidder, pairs).press("Check").ok().press("Submit").ok();
    }

    /**
     * The old northern unit is left to its default, 45.2 MW at €55,000. In rising price the pairs start at 0, 89.2, 134.4 and
     * 223.6 MW, where the curve pays only €76,400: so the price is €100,000. North takes the 14.8 MW that it lacks at €120,000.
     * The curve pays €100,000 up to 200 MW, which leaves 50.8 MW for the new southern unit.
     */
    protected void offerAsWorked() {
        offer(oldSouth, "89.2 30000 Inflexible");
        offer(newSouth, "89.2 100000 Flexible 3");
        offer(newNorth, "20 103200 Flexible 1", "25.2 129000 Flexible 1");
    }

    /** Closes the gate, starts a run, and returns its page once it has ended. */
    protected Screen run() {
        clock.set(GATE_CLOSURE);
        return ended(confirmed(operator.open(auction + "/run").press("Run the auction"))
                .ok()
                .path());
    }

    protected Screen ended(String run) {
        await(() -> !operator.open(run)
                .ok()
                .html()
                .select(".govuk-tag")
                .first()
                .text()
                .equals("Running"));
        return operator.open(run);
    }

    protected Screen approve(String run) {
        return regulator.open(run).fill("understood", "I understand").press("Approve");
    }

    protected JsonNode bundle(String run) {
        return json(operator, run + "/bundle.json");
    }

    protected static JsonNode json(User user, String path) {
        return Json.parse(new String(user.download(path), UTF_8));
    }

    protected static void await(BooleanSupplier condition) {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertThat(tries).as("tries before the condition held").isLessThan(2400);
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    /** Points the running application at a schema. Only a new connection takes the setting, so the old ones must go. */
    protected void useSchema(String schema) {
        execute("alter role " + Database.ROLE + " set search_path = " + schema);
        String now = query("select now()").get(0);
        await(() -> {
            pool.flush(AgroalDataSource.FlushMode.GRACEFUL);
            return query("select 1 from pg_stat_activity where usename = '" + Database.ROLE + "' and backend_start < '"
                            + now + "'")
                    .isEmpty();
        });
    }

    /** A session of its own on the application's database. */
    protected static Connection connect() throws SQLException {
        return Database.login("postgres", "postgres").connect();
    }

    protected static void execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    /** The first column of each row. */
    protected static List<String> query(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
