package io.headroom.web.clearing.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.code.CapacityYear;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.FrozenClock;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

/** The figures are worked out at {@link #offerAsWorked}. */
@QuarkusTest
class ResultsTest extends Bidding {
    @Test
    void resultsReachEachReaderInTurnAndTheRegisterIsWrittenOnce() throws IOException {
        CapacityYear year = ownYears();
        openOffers(draftAuction(year, 4));
        offerAsWorked();
        User visitor = new User(site, null);
        Screen run = run();
        // Cost: 185.2 × 100,000 + 14.8 × 120,000. Welfare: 28,750,000 under the curve − 12,018,000 at own prices.
        assertThat(run.text())
                .contains(
                        "€100,000.00Auction Clearing Price",
                        "200.000 MWCleared, of which 65.600 MW is new",
                        "€20,296,000.00",
                        "€16,732,000.00",
                        "Passed",
                        "North 60.000 200.000 60.000 0.000 Its minimum",
                        "Gas Turbine 134.400 65.600 200.000 20,296,000.00",
                        "20.000 243.600 14.800 Cleared in part. Needed for an area");
        assertThat(birch.open(auction + "/results/own").text())
                .contains("have not released")
                .doesNotContain("100,000");
        assertThat(regulator
                        .forge(run.path() + "/approve", Map.of("understood", "yes"))
                        .status())
                .isEqualTo(422);

        run.press("Release").ok();
        assertThat(birch.open(auction + "/results/own").text())
                .contains(
                        "Provisional",
                        "60.000 MWCleared from your units",
                        "€6,296,000.00",
                        "£47,300.00 45.200 45.200 £86,000.00 £3,887,200.00",
                        "£103,200.00 20.000 14.800 £103,200.00 £1,527,360.00",
                        "£129,000.00 25.200 0.000 – – Above the curve")
                .doesNotContain(oldSouth.name());
        for (String path : List.of(auction + "/results", auction + "/results.xlsx", "/api/v1" + auction + "/results")) {
            assertThat(visitor.open(path).status()).as(path).isEqualTo(404);
        }

        assertThat(regulator.open(run.path()).press("Approve").errorAt("understood"))
                .isNotEmpty();
        Screen form = regulator.open(run.path()).fill("understood", "I understand");
        CompletableFuture<Screen> twin = CompletableFuture.supplyAsync(() -> form.press("Approve"));
        assertThat(List.of(form.press("Approve").status(), twin.join().status()))
                .containsExactlyInAnyOrder(200, 422);
        assertThat(visitor.open("/register?year=" + year).text()).contains("4 entries, for 200.000 MW");
        assertThat(visitor.open("/register?search=" + newSouth.name()).text())
                .contains(
                        "3 entries",
                        year.plus(2) + " " + newSouth.name(),
                        "New, year 3 of 3 Not yet delivered 50.800 €100,000.00");

        JsonNode json = Json.parse(new String(visitor.download("/api/v1" + auction + "/results"), UTF_8));
        assertThat(json.path("awards")
                        .valueStream()
                        .map(award -> award.path("unit").asText() + " " + award.path("mw") + " "
                                + award.path("paymentPrice")))
                .containsExactly(
                        oldSouth.code() + " 89.200 100000.00",
                        newSouth.code() + " 50.800 100000.00",
                        oldNorth.code() + " 45.200 86000.00",
                        newNorth.code() + " 14.800 103200.00");
        assertThat(visitor.open(auction).follow("Auction results").text())
                .contains(
                        "€20,296,000.00",
                        "New 3 50.800 Euro 100,000.00",
                        bundle(run.path()).path("resultSha256").asText())
                .doesNotContain("30,000", "47,300", "129,000");
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(visitor.download(auction + "/results.xlsx")))) {
            assertThat(workbook.findSheet("4 Awards").orElseThrow().read().stream()
                            .skip(3)
                            .map(row -> row.getCellAsNumber(7)
                                    .orElseThrow()
                                    .stripTrailingZeros()
                                    .toPlainString()))
                    .containsExactly("89.2", "50.8", "45.2", "14.8");
        }
        assertThat(operator.open(auction + "/quantities").text()).contains("Approved by");
    }

    @Test
    void resultsThatAreSentBackNoLongerStand() {
        openOffers(draftAuction());
        offerAsWorked();
        String first = run().press("Release").ok().path();
        Screen stale = regulator.open(first).fill("understood", "I understand");
        assertThat(regulator.open(first).press("Send").errorAt("reason")).isNotEmpty();
        regulator.open(first).fill("reason", "The rate is wrong").press("Send").ok();
        assertThat(alder.open("/")
                        .follow("Your provisional results no longer stand for "
                                + operator.open(auction).html().select("h1").text())
                        .text())
                .contains("no longer stand")
                .doesNotContain("100,000", "The rate is wrong");
        assertThat(alder.open(oldSouth.offer()).html().select("button")).isEmpty();

        // At £0.80 the 14.8 MW cost €129,000 each.
        reissueWith("gbpPerEur", "0.8");
        assertThat(run().press("Release").ok().text()).contains("Run 2", "€20,429,200.00");
        assertThat(stale.press("Approve").problems()).singleElement().asString().startsWith("Run 1 has been replaced");
        assertThat(operator.open(first).text()).contains("Sent back by", "The rate is wrong", "€20,296,000.00");
    }

    @Test
    void awardsReduceALaterAuctionAndHoldUpOneThatWasRunWithoutThem() {
        CapacityYear year = ownYears();
        openOffers(draftAuction(year, 3));
        String overtaken = run().press("Release").ok().path();
        clock.set(FrozenClock.START);
        openOffers(draftAuction(year, 4));
        offerAsWorked();
        approve(run().press("Release").ok().path()).ok();
        assertThat(approve(overtaken).problems()).singleElement().asString().contains("could be awarded twice");

        clock.set(FrozenClock.START);
        for (int later = 0; later < 3; later += 2) {
            announce(draftAuction(year.plus(later), 1), "100", "200");
            assertThat(operator.open(auction + "/quantities").text())
                    .contains(later == 0 ? "60.000 200.000 40.000 140.000" : "0.000 200.000 100.000 200.000");
            assertThat(alder.open(auction + "/applications")
                            .press("Start from T-4 " + year + " for " + newSouth.name())
                            .follow("Check")
                            .text())
                    .contains("Net De-Rated Capacity (New)38.400 MW");
        }
    }

    @Test
    void aMultiYearPairCannotReachAYearThatItsUnitHasSinceSold() {
        CapacityYear year = ownYears();
        openOffers(draftAuction(year, 3));
        offerAsWorked();
        Screen proven = run();
        operator.open("/awards/new")
                .fill(
                        "unitCode",
                        newSouth.name(),
                        "node",
                        "Heron Point",
                        "mw",
                        "40",
                        "firstYear",
                        year.plus(2).toString(),
                        "awardedIn",
                        "Another auction")
                .press("Save")
                .ok();
        // 50.8 MW for three years, where the third has only 89.2 − 40 left.
        assertThat(proven.press("Release").problems())
                .singleElement()
                .asString()
                .contains("could be awarded twice");
        regulator
                .open(proven.path())
                .fill("reason", "It was overtaken")
                .press("Send")
                .ok();
        assertThat(alder.open(auction + "/results/own").text()).contains("have not released");
        assertThat(run().text())
                .contains(
                        "its offer was fitted to them. The pairs that last into " + year.plus(2) + " come to 89.200 MW",
                        "which leaves 49.200 MW");
    }

    @Test
    void aCombinationThatHoldsAnAwardCannotBeSeparated() {
        String first = turbine(alder);
        String second = turbine(alder);
        String combined = uniqueName();
        alder.open("/units/combine")
                .fill("units", first, "units", second, "code", combined, "name", combined)
                .press("Combine")
                .ok();
        operator.open("/awards/new")
                .fill(
                        "unitCode",
                        combined,
                        "node",
                        "Heron Point",
                        "mw",
                        "10",
                        "firstYear",
                        "2026/27",
                        "awardedIn",
                        "An old auction")
                .press("Save")
                .ok();
        assertThat(alder.open("/units").follow(first).press("Separate").text()).contains("holds Awarded Capacity");
        clock.set(Instant.parse("2027-10-01T00:00:00Z"));
        alder.open("/units").follow(first).press("Separate").ok();
    }
}
