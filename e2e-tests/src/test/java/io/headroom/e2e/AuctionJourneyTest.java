package io.headroom.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * An auction from its creation to published results, and a second one for the same year.
 *
 * <p>By hand: the curve pays €150,000 up to 150 MW, and €1,000 less for each MW after that. North needs 60 MW. At £0.86,
 *
 * <pre>
 * Pair                     MW     Price   Starts at   Clears
 * Old South              89.2    30,000           0     89.2
 * Old North (default)    45.2    55,000        89.2     45.2
 * New South              89.2   100,000       134.4     50.8   the curve pays 100,000 up to 200 MW
 * New North 1            20     120,000       223.6     14.8   North lacks 60 − 45.2
 * New North 2            25.2   152,809.21    243.6      0
 * </pre>
 *
 * The curve pays only €76,400 at 223.6 MW, so New South sets the price. The cost is 185.2 × 100,000 + 14.8 × 120,000.
 */
class AuctionJourneyTest extends MarketJourney {
    private static final String YEAR = "2080/81";
    private static final String LOSING_PRICE = "131415.92";

    private Person alder;
    private Person birch;

    @Test
    void theAwardsEqualTheHandWorkedAnswerAndReduceTheNextAuction() throws IOException, InterruptedException {
        alder = signIn("participant");
        birch = signInWithoutJavaScript("participant2");
        announces(YEAR, "T-4", "60");
        qualifiesFourUnits();
        takesOffers();
        Steps.bringForward(regulator, auction, "Gate closure");
        runsAndApproves();
        theResultsArePublic();
        theMonitorRepeatsTheRun();
        try (Stream<Path> logs = Files.list(Demo.data().resolve("logs"))) {
            assertThat(logs)
                    .hasSize(3)
                    .allSatisfy(log -> assertThat(log).content().doesNotContain(LOSING_PRICE, "131,415"));
        }

        announces(YEAR, "T-1", "100");
        operator.open(auction + "/quantities");
        assertThat(rows(operator, "Quantities")).singleElement().asString().endsWith("60.000 200.000 40.000 140.000");
        alder.open(auction + "/applications")
                .click("Start from T-4 " + YEAR + " for New South")
                .click("Check your answers");
        assertThat(alder.page.locator("summary").allTextContents())
                .contains("Gross De-Rated Capacity (New)89.200 MW", "Net De-Rated Capacity (New)38.400 MW");
    }

    private void qualifiesFourUnits() {
        applies(alder, "Old South", "Heron Point (R01)", "100");
        applies(alder, "New South", "Heron Point (R01)", "100");
        applies(birch, "Old North", "Lough Mouth (N01)", "50");
        applies(birch, "New North", "Lough Mouth (N01)", "50");
        opensOffers();
    }

    private void takesOffers() {
        alder.click("Home")
                .sees("The default offer: 89.200 MW at €55,000.00")
                .inspect("home-offers")
                .click("Submit offers for T-4 " + YEAR)
                .inspect("offers")
                .click("Old South");
        alder.type("Price, 1", "60,000").choose("Flexibility, 1", "Inflexible");
        (alder.plain ? alder.click("Check the offer") : alder)
                .sees("€60,000.00 is above this unit's cap for Existing Capacity");
        alder.type("Price, 1", "31000");
        if (!alder.plain) {
            alder.sees("Breaks no rule").inspect("offer");
            alder.page.locator("[data-chart] svg").waitFor();
            alder.click("Check the offer").page.goBack();
            assertThat(alder.sees("Breaks no rule").field("Price, 1").inputValue())
                    .isEqualTo("31000");
        }
        alder.click("Check the offer")
                .inspect("offer-check")
                .click("Submit the offer")
                .sees("Offer received")
                .inspect("offer-receipt");
        alder.click("Old South")
                .click("Withdraw this offer")
                .inspect("offer-withdraw")
                .click("Withdraw version 1")
                .sees("Offer withdrawn")
                .click("Old South");
        alder.type("Price, 1", "30000")
                .choose("Flexibility, 1", "Inflexible")
                .click("Check the offer")
                .click("Submit the offer")
                .click("Next unit: New South");
        alder.type("Price, 1", "100000")
                .choose("Flexibility, 1", "Flexible")
                .click("Check the offer")
                .click("Submit the offer")
                .sees("Offer received");

        birch.open(auction + "/offers")
                .click("New North")
                .type("MW, 1", "20")
                .type("Price, 1", "103200")
                .choose("Flexibility, 1", "Flexible")
                .type("Years, 1", "1")
                .type("MW, 2", "26")
                .type("Price, 2", LOSING_PRICE)
                .choose("Flexibility, 2", "Flexible")
                .type("Years, 2", "1")
                .click("Check the offer")
                .sees("46.000 MW, more than the net New Capacity of 45.200 MW");
        birch.type("MW, 2", "25.2")
                .click("Check the offer")
                .sees("€120,000.00")
                .click("Submit the offer")
                .sees("Offer received");
        operator.open(auction)
                .click("Offers and runs")
                .sees("3 of 4 qualified units")
                .doesNotSee("€")
                .inspect("turnout");
    }

    private void runsAndApproves() {
        operator.click("Home")
                .click("Run the auction for T-4 " + YEAR)
                .inspect("run-start")
                .click("Run the auction")
                .waitsForTheRun()
                .sees("Proven, not yet released", "Passed", "£131,415.92")
                .inspect("run");
        operator.click("Try a what-if")
                .type("Net Required Quantity, North", "0")
                .click("Compare")
                .sees("-296,000.00")
                .inspect("what-if")
                .click("Run 1")
                .click("Release the provisional results");
        alder.click("Home")
                .click("Read your provisional results for T-4 " + YEAR)
                .sees("140.000 MW", "Cleared in part")
                .doesNotSee("North (")
                .inspect("own-results");
        regulator
                .click("Home")
                .click("Approve the results for T-4 " + YEAR)
                .inspect("approve-results")
                .tick("I understand")
                .click("Approve the results")
                .sees("the awards are in the register");
    }

    private void theResultsArePublic() {
        Person visitor = visitor()
                .open(auction)
                .click("Auction results")
                .sees("€100,000.00", "200.000 MW", "€20,296,000.00")
                .doesNotSee("131,415")
                .inspect("results");
        assertThat(rows(visitor, "Awards"))
                .containsExactly(
                        "GU_NEW_NORTH New North Birch Storage (fictional) Gas Turbine North New 1 14.800 Sterling 103,200.00",
                        "GU_NEW_SOUTH New South Alder Power (fictional) Gas Turbine None New 3 50.800 Euro 100,000.00",
                        "GU_OLD_NORTH Old North Birch Storage (fictional) Gas Turbine North Existing 1 45.200 Sterling 86,000.00",
                        "GU_OLD_SOUTH Old South Alder Power (fictional) Gas Turbine None Existing 1 89.200 Euro 100,000.00");
        visitor.click("The register for " + YEAR)
                .sees("4 entries", "New, year 1 of 3")
                .inspect("capacity-register");
    }

    private void theMonitorRepeatsTheRun() throws IOException, InterruptedException {
        Person monitor =
                signIn("monitor").open(auction).click("Offers and runs").click("Run 1");
        Path bundle = Path.of("target", "bundle.json").toAbsolutePath();
        monitor.page.waitForDownload(() -> monitor.click("Download the bundle")).saveAs(bundle);
        Process verify = new ProcessBuilder(
                        Path.of("../headroom").toAbsolutePath().toString(), "verify", bundle.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(verify.getInputStream().readAllBytes(), UTF_8))
                .contains("T-4 " + YEAR + ", run 1", "The bundle agrees");
        assertThat(verify.waitFor()).isZero();
    }

    private static List<String> rows(Person reader, String table) {
        return reader.page.locator("[aria-label='" + table + "'] tbody tr").allInnerTexts().stream()
                .map(row -> row.strip().replaceAll("\\s+", " "))
                .toList();
    }
}
