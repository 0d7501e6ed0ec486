package io.headroom.web.launcher.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.launcher.backup.Restore;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.launcher.services.DatabaseLogin;
import io.headroom.web.launcher.services.Schema;
import io.headroom.web.platform.audit.AuditChain;
import io.headroom.web.platform.text.Json;
import io.headroom.web.publication.quantities.QuantitiesLoader;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Database;
import io.headroom.web.testing.Release;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Restores a market that each release stored, migrates it, and reads it with today's code. */
@QuarkusTest
@Tag("slow")
class ReleasedMarketTest extends Bidding {
    private static final String SCHEMA = "released";

    /** What a corrected rule shows differently. None of these is a stored decision or result. */
    private static final List<String> CORRECTED = List.of(
            // The assumptions themselves.
            "/api/v1/assumptions .*",
            // An open auction's offer repeats an extension that is already awarded for a later year [A7].
            "/api/v1/auctions/2/offers(/CMU_DEMO01)? as PARTICIPANT: (/items/0)?/(faults|source) .*",
            // Security is now shown in the unit's currency, and only until Substantial Completion [A22]. The API still
            // gives the old figure.
            "/delivery(/\\d+(/awards/\\d+/\\d)?)? as \\w+: [\\d,]+00\\.00 is no longer on the page",
            // Applications with a warning in their working are no longer offered for bulk acceptance.
            "/auctions/3/accept as OPERATOR: [\\d.]+ is no longer on the page");

    @Inject
    Auctions auctions;

    @Inject
    QuantitiesLoader quantitiesLoader;

    @AfterEach
    void returnToTheDemo() {
        useSchema("public");
        execute("drop schema if exists " + SCHEMA + " cascade");
    }

    @Test
    void everyReleasesMarketMigratesAndReadsTheSame() throws IOException, SQLException {
        assertThat(Release.all()).isNotEmpty();
        for (Release release : Release.all()) {
            restoreAndMigrate(release);
            useSchema(SCHEMA);

            assertThat(lostReadings(release))
                    .as("what %s showed", release)
                    .filteredOn(lost -> CORRECTED.stream().noneMatch(lost::matches))
                    .isEmpty();
            assertRegisterOfPlantIsFilled();
            // The approval is tied to a stored digest of the areas, decisions and awards.
            assertThat(QuarkusTransaction.requiringNew()
                            .call(() ->
                                    quantitiesLoader.of(auctions.findById(2L)).isApproved()))
                    .as("the approval of the second auction's quantities")
                    .isTrue();
            returnToTheDemo();
        }
    }

    /** The combined cycle last qualified as 420 MW existing. Workshop Unit A qualified as new, and was certified at 50 MW. */
    private void assertRegisterOfPlantIsFilled() {
        assertThat(operator.open("/plant?search=GU_DEMO01").rows("Plant"))
                .singleElement()
                .asString()
                .endsWith("|420.000");
        assertThat(operator.open("/plant?search=Workshop+Unit+A")
                        .follow("Workshop Unit A")
                        .rows("Parts of the unit"))
                .singleElement()
                .asString()
                .contains("|50.000|A delivery certificate");
        assertThat(operator.open("/plant?waiting=yes").text()).contains("0 units");
        Screen moved = alder.open("/units")
                .follow("Estuary Combined Cycle")
                .follow("Change the unit")
                .fill("node", "Lough Mouth")
                .press("Save");
        assertThat(moved.rows("Differences")).singleElement().asString().contains("Node", "Lough Mouth");
    }

    private static void restoreAndMigrate(Release release) throws IOException, SQLException {
        execute("create schema " + SCHEMA);
        DatabaseLogin owner = Database.login("postgres?currentSchema=" + SCHEMA, "postgres");
        try (Restore backup = Restore.open(release.market(), null)) {
            backup.into(owner, Optional.empty());
        }
        Schema.migrate(owner, Schema.LATEST);
        Schema.grant(owner, Database.ROLE);
        try (Connection connection = owner.connect()) {
            assertThat(AuditChain.verify(connection, List.of()).faults()).isEmpty();
        }
    }

    private List<String> lostReadings(Release release) throws IOException {
        Map<DemoLogin, User> users = new HashMap<>();
        List<String> lost = new ArrayList<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(release.readings()))) {
            for (PageReading was : Json.read(new String(in.readAllBytes(), UTF_8), PageReading[].class)) {
                User user = users.computeIfAbsent(was.login(), login -> new User(site, login));
                lost.addAll(was.lostIn(PageReading.of(was.login(), was.path(), user.fetch(was.path()))));
            }
        }
        return lost;
    }
}
