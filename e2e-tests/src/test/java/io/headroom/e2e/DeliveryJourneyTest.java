package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;

/**
 * An award with two register entries, from partial delivery to its Long Stop Date and a later auction.
 *
 * <p>By hand: a 100 MW turbine wins 50 MW and 39.2 MW. At 30 MW it de-rates to 27.12 MW, which is 54.24% of 50 and 30.4036% of
 * 89.2. At 60 MW it de-rates to 53.88 MW: all of the first entry, and 60.4036% of both. So the second keeps the 3.88 MW that
 * the first leaves, and the 35.32 MW that it loses cost €20,000 each.
 */
class DeliveryJourneyTest extends MarketJourney {
    private static final String YEAR = "2090/91";
    private static final String UNIT = "New Build";

    private Person alder;
    private ZonedDateTime longStop;

    @Test
    void theFirstEntryIsCompletedAndTheSecondReduced() {
        alder = signIn("participant");
        wins();

        alder.click("Delivery")
                .inspect("delivery-list")
                .click(UNIT)
                .sees("€1,000,000.00", "€784,000.00")
                .click("Report what is commissioned");
        alder.type("Grid Code Commissioned Capacity", "30");
        if (!alder.plain) {
            alder.sees("54.24%", "30.4036%").inspect("delivery-report");
        }
        alder.click("Check the report")
                .sees("54.24%", "30.4036%")
                .inspect("delivery-check")
                .click("Submit the report")
                .sees("Waiting for a ruling");
        operator.click("Home")
                .click("Certify the delivery of " + UNIT)
                .inspect("delivery-certify")
                .click("Certify")
                .sees("Minimum Completion", "Below Minimum Completion");

        alder.click(UNIT)
                .click("Report what is commissioned")
                .type("Grid Code Commissioned Capacity", "60")
                .click("Check the report")
                .click("Submit the report");
        operator.click("Home")
                .click("Certify the delivery of " + UNIT)
                .click("Certify")
                .sees("Substantial Completion", "100%", "60.4036%")
                .inspect("delivery-unit");
        regulator
                .open(operator.path())
                .click("T-4 " + YEAR + ", pair 1")
                .type("Date, New Long Stop Date", "2091-01-31")
                .type("Reasons", "A late connection")
                .inspect("long-stop-extend")
                .click("Extend the date")
                .sees("Wed 31 January 2091");

        operator.page.waitForCondition(() -> Instant.now().isAfter(longStop.toInstant()));
        operator.click("Delivery").sees("Projects at risk").inspect("delivery-dashboard");
        operator.click("Home")
                .click("Confirm the Long Stop Date of " + UNIT)
                .sees("Reduced", "3.880", "€706,400.00")
                .inspect("long-stop")
                .tick("I understand")
                .click("Propose to terminate 35.320 MW");
        signIn("operator2")
                .open(operator.path())
                .tick("I understand")
                .click("Confirm")
                .sees("Reduced at the Long Stop Date");
        alder.open("/register?year=" + YEAR).sees("2 entries, for 53.880 MW");

        announces(YEAR, "T-1", "0");
        alder.open(auction + "/applications")
                .click("Start from T-4 " + YEAR + " for " + UNIT)
                .click("Check your answers");
        assertThat(alder.page.locator("summary").allTextContents()).contains("Net De-Rated Capacity (New)35.320 MW");
    }

    @Test
    void theSlidesUnitsStandSideBySideAndAMixIsChecked() {
        regulator
                .open("/auctions/4")
                .click("Compare Code versions")
                .sees("90.4%", "89%", "91.2%")
                .inspect("compare");
        signIn("participant")
                .click("Units")
                .click("Midland Small Plant")
                .click("The mix of generators")
                .click("Propose a change")
                .type("Initial Capacity", "7")
                .type("Note", "A cylinder is lost")
                .click("Check the mix")
                .sees("0.910 MW short")
                .inspect("mix-propose")
                .click("Propose it");
        operator.click("Home")
                .click("Rule on the mix of Midland")
                .type("Reasons", "Until May")
                .inspect("mix")
                .click("Agree to this mix")
                .sees("Your agreement is recorded");
    }

    private void wins() {
        announces(YEAR, "T-4", "0");
        applies(alder, UNIT, "Heron Point (R01)", "100");
        opensOffers();
        alder.open(auction + "/offers")
                .click(UNIT)
                .type("MW, 1", "50")
                .type("Price, 1", "80000")
                .choose("Flexibility, 1", "Flexible")
                .type("Years, 1", "1")
                .type("MW, 2", "39.2")
                .type("Price, 2", "90000")
                .choose("Flexibility, 2", "Flexible")
                .type("Years, 2", "1")
                .click("Check the offer")
                .click("Submit the offer")
                .sees("Offer received");
        Steps.bringForward(regulator, auction, "Gate closure");
        // No route moves the clock, so the date is set a little ahead. The figures are the same if it passes sooner.
        longStop = Steps.inSeconds(20);
        regulator
                .open(auction)
                .click("Set the Long Stop Dates")
                .type("Date, A one-year award", longStop.toLocalDate().toString())
                .type("Time, A one-year award", longStop.toLocalTime().toString())
                .type("Reasons", "It is needed at once")
                .inspect("long-stop-dates")
                .click("Set the dates")
                .sees("are set");
        operator.open(auction + "/run")
                .click("Run the auction")
                .waitsForTheRun()
                .sees("Proven")
                .click("Release the provisional results");
        regulator
                .open(operator.path())
                .tick("I understand")
                .click("Approve the results")
                .sees("the awards are in the register");
    }
}
