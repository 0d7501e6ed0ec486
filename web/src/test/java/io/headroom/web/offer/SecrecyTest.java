package io.headroom.web.offer;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.headroom.web.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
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
import org.junit.jupiter.api.Test;

/** One price is a marker. It is looked for behind every route, for every login, and in the database and the log. */
@QuarkusTest
class SecrecyTest extends Bidding {
    /** £131,415.92 is €152,809.21. The last form is the bytes of the first, as PostgreSQL prints them. */
    private static final Pattern MARKER = Pattern.compile("131,?415\\.92|152,?809\\.21|3133313431352e3932");

    private static final List<JavaMethod> ROUTES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("io.headroom.web").stream()
                    .flatMap(type -> type.getMethods().stream())
                    .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                    .toList();

    private final List<String> log = Collections.synchronizedList(new ArrayList<>());
    private final Logger root = Logger.getLogger("");
    private final Level level = root.getLevel();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord line) {
            log.add(new SimpleFormatter().format(line));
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

        assertThat(ROUTES).hasSizeGreaterThan(100);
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
        String run = run().press("Release").ok().path();
        approve(run).ok();

        for (DemoLogin login : Arrays.asList(null, DemoLogin.PARTICIPANT, DemoLogin.AGENT, DemoLogin.ADMINISTRATOR)) {
            assertThat(showing(login)).as("as %s", login).isEmpty();
        }
        assertThat(Documents.text(alder.download(auction + "/results.xlsx"))).contains("103200");
        assertThat(showing(DemoLogin.MONITOR)).containsExactlyInAnyOrder("GET " + run, "GET " + run + "/bundle.json");
        assertThat(MARKER.matcher(dump()).find())
                .as("the marker is in the database")
                .isFalse();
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
                "GET " + auction + "/offers/upload.xlsx",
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
        for (JavaMethod route : ROUTES) {
            boolean post = route.isAnnotatedWith(POST.class);
            for (String path : paths(
                    route.tryGetAnnotationOfType(Path.class).map(Path::value).orElse(""), post, marketUnit)) {
                if (MARKER.matcher(Documents.text(post ? user.download(path, fields) : user.download(path)))
                        .find()) {
                    found.add((post ? "POST " : "GET ") + path);
                }
            }
        }
        return found;
    }

    /** Each ID is that of the marked auction, application or unit. A POST about anything else is given one that it cannot change. */
    private Set<String> paths(String template, boolean post, long marketUnit) {
        long id = template.contains("auctions/")
                ? idOf(auction)
                : template.matches("(offers|applications|queue)/.*")
                        ? idOf(newNorth.application())
                        : template.matches("(delivery|mix)/.*") ? marketUnit : post ? 0 : 1;
        return Stream.of("initial", "final")
                .flatMap(kind -> Stream.of("1", "2")
                        .map(number -> "/"
                                + template.replace("{id}", "" + id)
                                        .replace("{kind}", kind)
                                        .replace("{number}", number)
                                        .replace("{slug}", "terms")
                                        .replace("{unit}", post ? "0" : newNorth.code())
                                        .replaceAll("\\{format[^}]*}", "csv")
                                        .replaceAll("\\{[^}]+}", "0")))
                .collect(Collectors.toSet());
    }

    /** Every row of every table, as text. */
    private static String dump() {
        return query("select tablename from pg_tables where schemaname = 'public'").stream()
                .flatMap(table -> query("select t::text from " + table + " t").stream())
                .collect(Collectors.joining("\n"));
    }
}
