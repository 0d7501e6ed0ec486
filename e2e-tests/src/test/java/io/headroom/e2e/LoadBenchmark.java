package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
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

    private record Timed(String page, long millis) {}

    private record Browser(Session session, List<String> pages) {}

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void pagesAndOffers(int scale) {
        Demo demo = Demo.fresh();
        demo.settings.put(
                "HEADROOM_JAVA_OPTIONS",
                "-Xmx512m -XX:+UseSerialGC -Dheadroom.reminders.every=off -Dheadroom.demo-scale=" + scale);
        demo.start();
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
        List<String[]> spread = IntStream.range(0, Math.min(OFFERING, units.size()))
                .mapToObj(i -> units.get(i * units.size() / Math.min(OFFERING, units.size())))
                .toList();
        Session administrator = Session.of(demo, "administrator");
        List<Session> users = IntStream.range(0, spread.size())
                .parallel()
                .mapToObj(i -> invite(demo, administrator, i, spread.get(i)[1]))
                .toList();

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
        offer(demo, users, spread);
        System.out.println("Offers: " + describe(offer(demo, users, spread)));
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
                // The home page asks about each auction under way. Elsewhere, another unit may have a part or a concern
                // more.
                if (!page.equals("/")
                        && queries
                                > FIRST_COUNTS.computeIfAbsent(browsers.indexOf(browser) + shape(page), key -> queries)
                                        + 3) {
                    grown.add(page);
                }
            }
        }
        demo.stop();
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
                        page,
                        () -> assertThat(browser.session().get(page).statusCode())
                                .as(page)
                                .isEqualTo(200)));
            }
        });
    }

    /** Each has checked an offer, and presses Submit at a random moment of ten seconds. The time runs until the receipt's page has come. */
    private static List<Timed> offer(Demo demo, List<Session> users, List<String[]> units) {
        List<Document> checked = IntStream.range(0, users.size())
                .mapToObj(i -> Session.page(users.get(i)
                        .submit(
                                users.get(i).open("/offers/" + units.get(i)[0]),
                                "button:contains(Check the offer)",
                                Map.of())))
                .toList();
        int before = demo.query("select 1 from offer_version").size();
        List<Timed> times = together(users.size(), (i, taken) -> {
            pause(new Random(i * 7919L).nextInt(10_000));
            taken.add(time("", () -> {
                HttpResponse<String> receipt =
                        users.get(i).submit(checked.get(i), "button:contains(Submit the offer)", Map.of());
                assertThat(receipt.statusCode() + " " + receipt.uri().getPath())
                        .matches("200 /offers/\\d+/receipts/\\d+");
            }));
        });
        assertThat(demo.query("select 1 from offer_version")).hasSize(before + users.size());
        return times;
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

    private static List<Timed> together(int count, BiConsumer<Integer, Collection<Timed>> user) {
        Collection<Timed> times = new ConcurrentLinkedQueue<>();
        IntStream.range(0, count)
                .mapToObj(
                        i -> CompletableFuture.runAsync(() -> user.accept(i, times), work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return List.copyOf(times);
    }

    private static Timed time(String page, Runnable request) {
        long start = System.nanoTime();
        request.run();
        return new Timed(
                shape(page), Duration.ofNanos(System.nanoTime() - start).toMillis());
    }

    private static String shape(String page) {
        return page.replaceFirst("^/(offers|applications|queue)/\\d+", "$1");
    }

    private static String describe(List<Timed> times) {
        List<Long> sorted = times.stream().map(Timed::millis).sorted().toList();
        return sorted.isEmpty()
                ? "none"
                : "%d, with a median of %d ms, 95%% within %d ms, and the slowest %d ms"
                        .formatted(
                                sorted.size(),
                                sorted.get(sorted.size() / 2),
                                sorted.get((sorted.size() * 95 + 99) / 100 - 1),
                                sorted.get(sorted.size() - 1));
    }

    private static void pause(int millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
