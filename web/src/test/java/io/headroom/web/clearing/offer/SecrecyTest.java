package io.headroom.web.clearing.offer;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.access.Role;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Route;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One price is a marker. It is looked for behind every route, for every login, and in the database and the log. */
@QuarkusTest
@Tag("slow")
class SecrecyTest extends Bidding {
    /** £131,415.92 is €152,809.21. The last form is the bytes of the first, as PostgreSQL prints them. */
    private static final Pattern MARKER = Pattern.compile("131,?415\\.92|152,?809\\.21|3133313431352e3932");

    private final List<String> log = Collections.synchronizedList(new ArrayList<>());
    private final SimpleFormatter formatter = new SimpleFormatter();
    private final Logger root = Logger.getLogger("");
    private final Level level = root.getLevel();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord line) {
            // Otherwise the formatter walks the stack to find the caller, for each of many thousand lines.
            line.setSourceClassName(line.getLoggerName());
            line.setSourceMethodName("");
            log.add(formatter.format(line));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    @AfterEach
    void stopListening() {
        root.removeHandler(listener);
        root.setLevel(level);
    }

    @Test
    void beforeGateClosureOnlyItsOwnerCanFindAPrice() {
        openOffers(draftAuction());
        root.addHandler(listener);
        root.setLevel(Level.FINE);
        typed(newNorth, "999 131415.92 Flexible 1").press("Check");
        offer(newNorth, "20 131415.92 Flexible 1");
        clock.set(GATE_CLOSURE.minusNanos(1000));

        assertThat(Route.ALL).hasSizeGreaterThan(100);
        for (DemoLogin login : Stream.concat(Stream.of((DemoLogin) null), Stream.of(DemoLogin.values()))
                .toList()) {
            assertThat(showing(login))
                    .as("as %s", login)
                    .containsExactlyInAnyOrderElementsOf(login == DemoLogin.PARTICIPANT2 ? ownersPages() : List.of());
        }
        assertThat(query("select run_id from auction where id = " + idOf(auction)))
                .containsOnlyNulls();
        String dump = dump();
        assertThat(dump).contains(newNorth.code(), "Submitted an offer");
        assertThat(MARKER.matcher(dump).find())
                .as("the marker is in the database")
                .isFalse();
        assertThat(List.copyOf(log)).isNotEmpty().noneMatch(MARKER.asPredicate());
    }

    @Test
    void anUnsuccessfulPriceNeverReachesThePublicOrARival() {
        openOffers(draftAuction(ownYears(), 4));
        offerAsWorked();
        offer(newNorth, "20 103200 Flexible 1", "25.2 131415.92 Flexible 1");

        // Run 1 falls, and the marked offer is in both runs. The fitted offer is its rival's.
        String fallen = run().press("Release").ok().path();
        regulator
                .open(fallen)
                .fill("reason", "A mistake", "publicReason", "A mistake")
                .press("Send them back")
                .ok();
        reissueWith("existingCapacityPriceCap", "29000");
        String run = run().press("Release").ok().path();
        approve(run).ok();

        for (DemoLogin login : Arrays.asList(null, DemoLogin.PARTICIPANT, DemoLogin.AGENT, DemoLogin.ADMINISTRATOR)) {
            assertThat(showing(login)).as("as %s", login).isEmpty();
        }
        assertThat(Documents.text(alder.download(auction + "/results.xlsx"))).contains("103200");
        assertThat(showing(DemoLogin.MONITOR))
                .containsExactlyInAnyOrder(
                        "GET " + fallen, "GET " + fallen + "/bundle.json", "GET " + run, "GET " + run + "/bundle.json");
        assertThat(MARKER.matcher(dump()).find())
                .as("the marker is in the database")
                .isFalse();
    }

    @Test
    void noRemedyOpensAnOffer() {
        openOffers(draftAuction());
        offer(newNorth, "20 131415.92 Flexible 1");
        root.addHandler(listener);
        List<Screen> pages = new ArrayList<>();

        pages.add(regulator
                .open(auction + "/timetable/amend")
                .fill("GATE_CLOSURE.date", "2027-04-16", "reason", "Sooner")
                .press("Publish"));
        clock.set(GATE_CLOSURE);
        pages.add(regulator
                .open(auction + "/parameters/draft/terms")
                .fill("auctionPriceCap", "100000")
                .press("Save")
                .fill("reason", "Lower")
                .press("Publish")
                .ok());
        pages.add(operator.open(auction + "/packs/final/next").ok());
        pages.add(pages.get(2).fill("reason", "Lower").press("Publish").ok());
        for (String remedy : List.of("Reopen", "Suspend", "Resume")) {
            Screen form = regulator.open(auction).follow(remedy).fill("reason", "An outage");
            pages.addAll(List.of(form, form.press(remedy).ok()));
        }
        clock.set(GATE_CLOSURE.plus(Duration.ofDays(30)));
        pages.add(regulator
                .open(auction + "/cancel")
                .fill("reason", "Quashed", "understood", "I understand")
                .press("Cancel")
                .ok());

        assertThat(pages).map(page -> page.html().toString()).noneMatch(MARKER.asPredicate());
        for (DemoLogin login : Arrays.asList(null, DemoLogin.OPERATOR, DemoLogin.REGULATOR, DemoLogin.MONITOR)) {
            assertThat(showing(login)).as("as %s", login).isEmpty();
        }
        assertThat(MARKER.matcher(dump()).find())
                .as("the marker is in a record, a notification or an e-mail")
                .isFalse();
        assertThat(List.copyOf(log)).noneMatch(MARKER.asPredicate());
    }

    private List<String> ownersPages() {
        String offer = newNorth.offer();
        String api = "/api/v1" + auction + "/offers";
        return List.of(
                "GET " + offer,
                "POST " + offer,
                "GET " + offer + "/withdraw",
                "POST " + offer + "/withdraw",
                "GET " + offer + "/receipts/1",
                "GET " + offer + "/receipts/1/receipt.json",
                "GET " + offer + "/receipts/1/receipt.pdf",
                "GET " + auction + "/offers/upload.xlsx",
                "GET " + auction + "/offers/all",
                "GET " + api,
                "GET " + api + "/" + newNorth.code(),
                "GET " + api + "/" + newNorth.code() + "/submissions/1");
    }

    /** The requests whose answers hold the marker. Each POST has all that a run would need. */
    private Set<String> showing(DemoLogin login) {
        User user = new User(site, login);
        Map<String, String> fields = Map.of(
                "minutes",
                "30",
                "revision",
                "0:"
                        + query("select final_pack_id from auction where id = " + idOf(auction))
                                .get(0));
        long marketUnit = Long.parseLong(
                query("select market_unit_id from application where id = " + idOf(newNorth.application()))
                        .get(0));
        Set<String> found = new HashSet<>();
        for (Route route : Route.ALL) {
            // PermissionsTest shows that the others are denied before they run.
            if (route.action().isOpenTo(login == null ? Role.PUBLIC : login.role())) {
                paths(route, marketUnit).stream()
                        .filter(path -> MARKER.matcher(Documents.text(
                                        user.send(route, path, fields).body()))
                                .find())
                        .forEach(path -> found.add(route.method() + " " + path));
            }
        }
        return found;
    }

    /** Each ID is that of the marked auction, application or unit. A POST about anything else is given one that it cannot change. */
    private Set<String> paths(Route route, long marketUnit) {
        String template = route.template().substring(1);
        boolean post = !route.method().equals("GET");
        long id = template.contains("auctions/")
                ? idOf(auction)
                : template.matches("(offers|applications|queue)/.*")
                        ? idOf(newNorth.application())
                        : template.matches("(delivery|mix)/.*") ? marketUnit : post ? 0 : 1;
        return Stream.of("initial", "final")
                .flatMap(kind -> Stream.of("1", "2")
                        .map(number -> route.path(Map.of(
                                "id",
                                id,
                                "kind",
                                kind,
                                "number",
                                number,
                                "slug",
                                "terms",
                                "unit",
                                post ? "0" : newNorth.code()))))
                .collect(Collectors.toSet());
    }

    /** Every row of every table, as text. */
    private static String dump() {
        return query("select tablename from pg_tables where schemaname = 'public'").stream()
                .flatMap(table -> query("select t::text from " + table + " t").stream())
                .collect(Collectors.joining("\n"));
    }
}
