package io.headroom.web.publication.calculator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PublicSiteTest extends Market {
    private User visitor() {
        return new User(site, null);
    }

    @Test
    void theCalculatorWorksFromItsAddressAlone() {
        Screen result = visitor()
                .open("/calculator")
                .fill("pack", "T-4 2031/32", "class", "Gas Turbine", "mw", "100", "runHours", "1,500")
                .press("Calculate")
                .ok();
        Screen shared = visitor().open(result.html().select("#share").attr("href"));
        // 0.892 × 0.43 × 100. A kW more takes the next band's 0.886, and a moment more lifts the limit.
        assertThat(shared.text())
                .contains(
                        "38.356 MW",
                        "0.892 × 0.43 × 100.000 MW",
                        "100 MW × 0.892 for its class and size × 0.43 for its run hours = 38.356 MW de-rated.");
        assertThat(shared.rows("By size, plant 1")).anyMatch(row -> row.startsWith("100.001|38.098|"));
        assertThat(shared.rows("By run-hour limit, plant 1")).anyMatch(row -> row.startsWith("1,500.01|89.200|"));
    }

    @Test
    void theCalculatorOpensOnAnExampleInTheAuctionThatIsTakingApplications() {
        Screen first = visitor().open("/calculator").ok();

        assertThat(first.html().select("[name=pack] [selected]").text())
                .startsWith(visitor().open("/auctions/3").html().select("h1").text());
        assertThat(first.text()).contains("This is an example", "38.356 MW", "the clearing price of");
    }

    @Test
    void aBatteryIsPricedAgainstAPeakerAndTakesNoRunHourLimit() {
        Screen both = visitor()
                .open("/calculator")
                .fill(
                        "second.class",
                        "Other Storage",
                        "second.mw",
                        "40",
                        "second.onTime",
                        "4",
                        "second.runHours",
                        "500",
                        "price",
                        "100,000")
                .press("Calculate")
                .ok();

        // 38.356 MW and 40 × 0.299 = 11.960 MW, at €100,000 for ten years.
        assertThat(both.rows("What it would earn").get(0))
                .isEqualTo("Your price|100,000.00|3,835,600.00|38,356,000.00|1,196,000.00|11,960,000.00");
        assertThat(both.text()).contains("The first plant would earn €2,639,600.00 a year more.");
        assertThat(both.fill("price", "140").press("Calculate").text())
                .contains("If you meant that per kW, the price is €140,000.00.");
    }

    @Test
    void theCalculatorDrawsOnTimeAndNamesWhatItLacks() {
        assertThat(visitor()
                        .open("/calculator?pack=1&class=Other+Storage&mw=10")
                        .errorAt("onTime"))
                .contains("is needed");
        assertThat(visitor().open("/calculator?pack=1&class=Wind&mw=-1").errorAt("mw"))
                .contains("cannot be negative");
        assertThat(visitor().open("/calculator?pack=none").errorAt("pack")).contains("Choose the auction");
        // Up to six hours takes the storage curve's 0.42; beyond that, the demand curve's 0.72.
        assertThat(visitor()
                        .open("/calculator?pack=1&class=Demand+Side+Unit&mw=10&onTime=3")
                        .text())
                .contains("2.300 MW", "6 4.200 €", "6.01 7.200 €");
    }

    @Test
    void theCalendarMovesAnAmendedDate() {
        String auction = openAuction();
        regulator
                .open(auction + "/timetable/amend")
                .fill("RESULTS.date", "2027-07-01", "reason", "A delay")
                .press("Publish")
                .ok();
        List<biweekly.component.VEvent> events = biweekly.Biweekly.parse(
                        new String(visitor().download(auction + "/timetable.ics"), UTF_8))
                .first()
                .getEvents();
        assertThat(events).hasSize(10).last().satisfies(event -> {
            assertThat(event.getDateStart().getValue().toInstant()).isEqualTo("2027-07-01T16:00:00Z");
            assertThat(event.getSequence().getValue()).isEqualTo(1);
            assertThat(event.getUid().getValue()).contains("RESULTS@127.0.0.1:");
        });
    }

    @Test
    void theApiListsOnlyAnnouncedAuctionsEvenToStaff() {
        String draft = draftAuction();
        JsonNode auctions = Json.parse(new String(regulator.download("/api/v1/auctions"), UTF_8))
                .path("auctions");
        assertThat(auctions.findValuesAsText("id")).contains("1").doesNotContain(draft.replace("/auctions/", ""));
        JsonNode first = auctions.valueStream()
                .filter(auction -> auction.path("id").asInt() == 1)
                .findFirst()
                .orElseThrow();
        assertThat(first.path("stage").asText()).isEqualTo("FINISHED");
        assertThat(first.path("packs").findValuesAsText("href"))
                .containsExactly("/api/v1/auctions/1/packs/final/1", "/api/v1/auctions/1/packs/initial/1");
        assertThat(regulator.open(draft + "/timetable.ics").status()).isEqualTo(404);
    }

    @Test
    void resultsAreSumsThatNameNobody() {
        // The demo's hydro: 139 MW of plant up to 25 MW × 0.78, and 88 MW above it × 0.775. One of 199 applications was
        // rejected.
        assertThat(visitor().open("/auctions/1/qualification").text())
                .contains("Hydro 12 176.620 0.000 176.620", "198 Capacity Market Units")
                .doesNotContain("DEMO", "Alder", "several classes");
    }
}
