package io.headroom.web.launcher.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.launcher.backup.Backup;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Database;
import io.headroom.web.testing.Release;
import io.headroom.web.testing.Route;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

/** Writes the files of a {@link Release} to target/release. It runs only when named: see docs/developing.md. */
@QuarkusTest
class RecordRelease extends Bidding {
    private static final List<DemoLogin> READERS = Arrays.asList(
            null, DemoLogin.PARTICIPANT, DemoLogin.OPERATOR, DemoLogin.REGULATOR, DemoLogin.ADMINISTRATOR);

    @Test
    void record() throws IOException, SQLException {
        Release release = new Release(Files.createDirectories(Path.of("target/release")));
        addWhatTheDemoLacks();
        Files.deleteIfExists(release.market());
        Backup.write(
                release.market(),
                null,
                true,
                Map.of("offer-key", ConfigProvider.getConfig().getValue("headroom.offer-key", String.class)),
                Database.login("postgres", "postgres"),
                Optional.empty());
        Files.write(
                release.routes(),
                Route.ALL.stream()
                        .map(route -> route.method() + " " + route.template())
                        .sorted()
                        .toList());
        Files.write(release.migrations(), Release.currentMigrations());
        Files.write(release.openApi(), Files.readAllBytes(Path.of("src/main/resources/openapi.yaml")));
        Files.write(release.bundle(), Files.readAllBytes(Path.of("../docs/examples/bundle.json")));

        Files.write(release.pack("json"), operator.download("/api/v1/auctions/3/packs/initial/1"));
        Files.write(release.pack("xlsx"), operator.download("/auctions/3/packs/initial/1/pack.xlsx"));

        List<PageReading> readings = new ArrayList<>();
        for (DemoLogin login : READERS) {
            Crawler.from(new User(site, login), startsOf(login)).forEach((path, answer) -> {
                // The reference describes the API, not the market.
                if (answer.statusCode() == 200 && !path.matches("/api-reference|.*/openapi.json")) {
                    readings.add(PageReading.of(login, path, answer));
                }
            });
        }
        assertThat(readings).hasSizeGreaterThan(100);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(release.readings()))) {
            out.write(Json.write(sample(readings)).getBytes(UTF_8));
        }
    }

    /** A draft, a change of mix and a confirmed Long Stop Date. Each has a stored form of its own. */
    private void addWhatTheDemoLacks() {
        alder.open("/auctions/3/applications").press("Start from").ok();
        Screen mix = alder.open(alder.open("/units")
                        .follow("Midland Small Plant")
                        .follow("propose a change")
                        .path() + "/propose");
        mix.fill(mix.html().expectFirst("input[name$=.mw]").attr("name"), "1")
                .press("Check")
                .fill("note", "A cylinder is lost")
                .press("Propose")
                .ok();
        operator.open("/")
                .follow("Confirm the Long Stop Date of Workshop Unit Y")
                .fill("understood", "I understand")
                .press("Confirm")
                .ok();
    }

    /** At most five of each kind of page for each user, evenly spread, so that the check stays quick. */
    private static List<PageReading> sample(List<PageReading> readings) {
        return readings.stream()
                .collect(Collectors.groupingBy(
                        reading -> reading.login() + reading.path().replaceAll("\\d+", ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> IntStream.range(0, 5)
                        .map(i -> i * alike.size() / 5)
                        .distinct()
                        .mapToObj(alike::get))
                .toList();
    }

    /** The home page, and the API's addresses, which no page links to. */
    static List<String> startsOf(DemoLogin login) {
        List<String> paths = new ArrayList<>(List.of("/"));
        if (login == null || login == DemoLogin.PARTICIPANT) {
            List<String> units =
                    query("select code from market_unit where company_id = (select min(id) from company) order by 1");
            Route.ALL.stream()
                    .filter(route -> route.isApi() && route.method().equals("GET"))
                    .flatMap(route -> query("select id from auction order by 1").stream()
                            .flatMap(id -> units.stream()
                                    .map(unit -> route.path(
                                            Map.of("id", id, "unit", unit, "kind", "initial", "number", 1)))))
                    .sorted()
                    .forEach(paths::add);
        }
        return paths;
    }
}
