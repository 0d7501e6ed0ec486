package io.headroom.e2e;

import static io.headroom.e2e.Timed.describe;
import static io.headroom.e2e.Timed.pause;
import static io.headroom.e2e.Timed.time;
import static io.headroom.e2e.Timed.together;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code headroom bench load}. The users, the application, Keycloak and PostgreSQL share one computer. */
@Tag("load")
class LoadBenchmark {
    private static final String PASSWORD = "three plain words";
    private static final int BROWSING = 50;
    private static final int OFFERING = 200;
    private static final Duration MEASURED = Duration.ofSeconds(60);
    private static final Duration WARMING = Duration.ofSeconds(60);
    private static final List<String> ANYONES = List.of(
            "/",
            "/auctions",
            "/auctions/2",
            "/auctions/2/packs/final/1",
            "/auctions/1/results",
            "/register",
            "/delivery",
            "/inbox");

    private static final Map<String, Long> FIRST_COUNTS = new HashMap<>();

    private record Browser(Session session, List<String> pages) {}

    private Demo demo;
    private List<String[]> spread;
    private List<Session> users;

    @AfterEach
    void stop() {
        demo.stop();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void pagesAndOffers(int scale) {
        start(scale);
        measurePages();
    }

    /** At twice the demo's size, 200 units can offer. */
    @Test
    void aRushBesideTheLargestUpload() throws IOException {
        start(2);
        Session administrator = Session.of(demo, "administrator");
        Session.page(administrator.submit(
                administrator.open("/companies"),
                "button:contains(Create the company)",
                Map.of("name", "Uploader (fictional)")));
        Rush rush = new Rush(demo, users, spread);
        rush.round();
        System.out.println("Offers: " + describe(rush.round()));
        rush.besideTheLargestUpload(invite(
                demo,
                administrator,
                OFFERING,
                demo.query("select max(id) from company").get(0)));
    }

    private void start(int scale) {
        demo = Demo.forBenchmark("-Dheadroom.demo-scale=" + scale).start();
        System.out.printf(
                "%nUnits: %s. Auctions: %s.%n",
                demo.query("select count(*) from unit"), demo.query("select count(*) from auction"));
        // Each has a login of its own, for the company of one unit that has an offer to replace.
        List<String[]> units = demo
                .query(
                        "select distinct a.id || ' ' || m.company_id from offer_version v join application a on a.id = v.application_id"
                                + " join market_unit m on m.id = a.market_unit_id where a.auction_id = 2 order by 1")
                .stream()
                .map(row -> row.split(" ", -1))
                .toList();
        spread = IntStream.range(0, Math.min(OFFERING, units.size()))
                .mapToObj(i -> units.get(i * units.size() / Math.min(OFFERING, units.size())))
                .toList();
        Session administrator = Session.of(demo, "administrator");
        users = IntStream.range(0, spread.size())
                .parallel()
                .mapToObj(i -> invite(demo, administrator, i, spread.get(i)[1]))
                .toList();
    }

    private void measurePages() {
        List<Browser> browsers = new ArrayList<>();
        for (int i = 0; browsers.size() < BROWSING - 10; i += users.size() / (BROWSING - 10)) {
            String id = spread.get(i)[0];
            browsers.add(browser(
                    users.get(i),
                    "/units",
                    "/auctions/3/applications",
                    "/auctions/2/offers",
                    "/offers/" + id,
                    "/applications/" + id + "/decision",
                    "/auctions/1/results/own"));
        }
        for (int i = 0; browsers.size() < BROWSING; i++) {
            browsers.add(browser(
                    Session.of(
                            demo,
                            List.of("operator", "regulator", "operator2", "monitor")
                                    .get(i % 4)),
                    "/auctions/3/queue",
                    "/auctions/2/queue",
                    "/queue/" + spread.get(i)[0],
                    "/auctions/2/quantities",
                    "/auctions/2/run",
                    "/auctions/3/areas"));
        }
        browse(browsers, WARMING);
        List<Timed> pages = browse(browsers, MEASURED);
        System.out.println("Browsing: " + describe(pages));
        Rush rush = new Rush(demo, users, spread);
        rush.round();
        System.out.println("Offers: " + describe(rush.round()));
        List<String> grown = new ArrayList<>();
        for (Browser browser : List.of(browsers.get(0), browsers.get(BROWSING - 10))) {
            for (String page : browser.pages()) {
                long queries = queries(demo, browser.session(), page);
                System.out.printf(
                        "  %-32s %4d queries  %s%n",
                        page,
                        queries,
                        describe(pages.stream()
                                .filter(timed -> timed.page().equals(shape(page)))
                                .toList()));
                // The units on a page may have more kinds of record, each of which takes one query.
                if (queries
                        > FIRST_COUNTS.computeIfAbsent(browsers.indexOf(browser) + shape(page), key -> queries) + 5) {
                    grown.add(page);
                }
            }
        }

        assertThat(grown).as("pages whose queries grow with the market").isEmpty();
    }

    private static Browser browser(Session session, String... own) {
        return new Browser(
                session, Stream.concat(ANYONES.stream(), Stream.of(own)).toList());
    }

    private static Session invite(Demo demo, Session administrator, int number, String company) {
        String email = "load" + number + "@demo.example";
        String link = Session.page(administrator.submit(
                        administrator.open("/users/new"),
                        "main button",
                        Map.of(
                                "firstName",
                                "Load",
                                "lastName",
                                "User",
                                "email",
                                email,
                                "role",
                                "PARTICIPANT",
                                "companies",
                                company)))
                .expectFirst("#link")
                .text();
        Session user = new Session(demo.address());
        Session.page(user.submit(user.open(link), "main button", Map.of("password", PASSWORD, "again", PASSWORD)));
        return user.signIn(email, PASSWORD);
    }

    /** Each opens one of their pages at random, and reads it for one to five seconds. */
    private static List<Timed> browse(List<Browser> browsers, Duration length) {
        long end = System.nanoTime() + length.toNanos();
        return together(browsers.size(), (i, times) -> {
            Random random = new Random(i * 7919L + length.hashCode());
            Browser browser = browsers.get(i);
            for (pause(random.nextInt(3_000)); System.nanoTime() < end; pause(1_000 + random.nextInt(4_000))) {
                String page = browser.pages().get(random.nextInt(browser.pages().size()));
                times.add(time(
                        shape(page),
                        () -> assertThat(browser.session().get(page).statusCode())
                                .as(page)
                                .isEqualTo(200)));
            }
        });
    }

    /** The least of three, since the server's own jobs query too. */
    private static long queries(Demo demo, Session session, String page) {
        Session metrics = new Session("http://127.0.0.1:" + (demo.port + 2));
        Supplier<Long> count = () -> new BigDecimal(metrics.get("/q/metrics")
                        .body()
                        .lines()
                        .filter(line -> line.startsWith("hibernate_statements_total") && line.contains("prepared"))
                        .findFirst()
                        .orElseThrow()
                        .replaceFirst(".* ", ""))
                .longValue();
        return IntStream.range(0, 3)
                .mapToLong(attempt -> {
                    long before = count.get();
                    session.get(page);
                    return count.get() - before;
                })
                .min()
                .orElseThrow();
    }

    private static String shape(String page) {
        return page.replaceFirst("^/(offers|applications|queue)/\\d+", "$1");
    }
}
