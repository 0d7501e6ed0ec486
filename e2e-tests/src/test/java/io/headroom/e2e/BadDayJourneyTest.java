package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;

/**
 * Headroom is down when the gate closes, and the auction survives it.
 *
 * <p>By hand: the curve pays €150,000 up to 150 MW. The two units have 89.2 MW and 45.2 MW, so both clear, and the dearer
 * sets the price: €123,400 in the first run, and €110,000 once its offer is fitted to that cap. The cost falls by 134.4 ×
 * 13,400.
 */
class BadDayJourneyTest extends MarketJourney {
    private static final String YEAR = "2085/86";

    private Person alder;

    @Test
    void anOutageAReopeningAndASecondRunAreAllOnThePublicRecord() {
        alder = signIn("participant");
        announces(YEAR, "T-4", "0");
        applies(alder, "Old Storm", "Heron Point (R01)", "100");
        applies(alder, "New Storm", "Heron Point (R01)", "50");
        opensOffers();
        checksOffer("Old Storm", "30000").click("Submit the offer").sees("Offer received");
        checksOffer("New Storm", "123400");

        headroomIsDownAtGateClosure();
        alder.click("Submit the offer").sees("closed on");

        regulator
                .open(auction)
                .click("Reopen the gate")
                .sees("1 qualified unit had no offer", "New Storm")
                .inspect("reopen")
                .type("Reason", "Headroom was down at gate closure.")
                .click("Reopen the gate")
                .sees("The gate is open again")
                .inspect("auction-reopened");
        checksOffer("New Storm", "123400").click("Submit the offer").sees("Offer received");
        Path receipt = saves(alder, "Download the receipt", "receipt.json");
        saves(alder, "a PDF to file", "receipt.pdf");
        regulator
                .click("Cancel the auction")
                .inspect("cancel")
                .click("suspend it")
                .type("Reason", "A court order.")
                .click("Suspend T-4")
                .inspect("suspended")
                .click("Resume the auction")
                .inspect("resume")
                .type("Reason", "The order was lifted.")
                .click("Resume T-4")
                .sees("has resumed")
                .open("/holidays")
                .inspect("holidays");
        Steps.bringForward(regulator, auction, "Gate closure");

        runsTwice();

        Person visitor = visitor()
                .open(auction)
                .sees("Reopened the gate", "Headroom was down at gate closure.")
                .click("Auction results")
                .sees(
                        "€110,000.00",
                        "This auction was run 2 times",
                        "Sent back. The price cap was mistyped.",
                        "The Auction Price Cap")
                .doesNotSee("123,400")
                .inspect("results-two-runs");
        visitor.click("Proof of fairness")
                .sees("2 receipts stood", "1 receipt stood", "this list does not count", "The secret")
                .inspect("proof");
        alder.open(auction + "/results/own")
                .sees("How the offer of New Storm was fitted", "Fitted to new limits")
                .inspect("own-results-fitted");

        assertThat(Demo.run(
                        "curl",
                        "--silent",
                        "--noproxy",
                        "*",
                        "--output",
                        Demo.TARGET.resolve("results.json"),
                        address() + "/api/v1" + auction + "/results"))
                .isEqualTo("0: ");
        assertThat(Demo.run(Demo.SCRIPT, "verify", receipt, "--results", Demo.TARGET.resolve("results.json")))
                .startsWith("0: ")
                .contains("The receipt was in run 2", "FITTED");
    }

    private void headroomIsDownAtGateClosure() {
        ZonedDateTime gate = Steps.inSeconds(10);
        regulator
                .open(auction + "/timetable/amend")
                .type("Date, Gate closure", gate.toLocalDate().toString())
                .type("Time, Gate closure", gate.toLocalTime().toString())
                .type("Reason", "Everyone is ready early")
                .click("Publish the new timetable")
                .sees("No offer yet: 1 unit", "New Storm")
                .tick("I mean to bring")
                .click("Publish the new timetable")
                .sees("The timetable is amended");

        // The launcher starts it again, which takes several seconds.
        Demo.await("the last two seconds", () -> Instant.now().plusSeconds(2).isAfter(gate.toInstant()));
        Demo.shared().service("headroom").forEach(ProcessHandle::destroyForcibly);
        Demo.await(
                "Headroom is back, and has listed the receipts by itself",
                () -> Demo.run(
                                "curl",
                                "--silent",
                                "--fail",
                                "--noproxy",
                                "*",
                                address() + "/api/v1" + auction + "/receipt-lists/1")
                        .startsWith("0: "));
    }

    private void runsTwice() {
        operator.open(auction + "/run")
                .click("Run the auction")
                .waitsForTheRun()
                .sees("€123,400.00")
                .click("Release");
        regulator
                .open(operator.path())
                .unfold("Send the results back")
                .type("Reasons", "The cap is not the one that we decided.")
                .type("Reason for publication", "The price cap was mistyped.")
                .click("Send them back");

        regulator
                .open(auction + "/parameters/draft/terms")
                .type("Auction Price Cap", "110000")
                .click("Save")
                .type("Reason", "It was mistyped.")
                .click("Publish version 2")
                .sees("The offers are unsealed")
                .inspect("unsealed")
                .click("Make the change");
        operator.open(auction + "/packs/final/next")
                .sees("Units whose limits would tighten", "New Storm")
                .doesNotSee("123,400")
                .inspect("reissue-tightens")
                .type("Reason", "The cap was mistyped.")
                .click("Publish version 2")
                .click("Make the change");
        alder.open(auction + "/offers")
                .click("New Storm")
                .sees("its offer is fitted", "€123,400.00", "€110,000.00")
                .inspect("offer-fitted");

        operator.open(auction + "/run")
                .click("Run the auction")
                .click("Make the change")
                .waitsForTheRun()
                .sees("Proven")
                .click("Release");
        regulator
                .open(operator.path())
                .sees("What changed since run 1", "from €16,584,960.00 to €14,784,000.00")
                .inspect("run-changes")
                .tick("I understand")
                .click("Approve the results")
                .sees("The results are approved");
        signIn("monitor").sees("An input of T-4 " + YEAR + " was changed after its offers were unsealed");
    }

    private Person checksOffer(String unit, String price) {
        return alder.open(auction + "/offers")
                .click(unit)
                .type("Price, 1", price)
                .choose("Flexibility, 1", "Flexible")
                .click("Check the offer");
    }

    private static Path saves(Person person, String link, String name) {
        Path file = Demo.TARGET.resolve(name);
        person.page.waitForDownload(() -> person.click(link)).saveAs(file);
        return file;
    }
}
