package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A concern, a reply, a rejection and a review by a second operator. The unit that is then accepted wins a price cap of its own. */
class ReviewJourneyTest extends MarketJourney {
    private static final String UNIT = "Contested Turbine";
    private static final String NAMED = UNIT + " in T-2 2070/71";

    private Person owner;

    @Test
    void aRejectedUnitIsAcceptedOnReviewAndOffersAboveTheOrdinaryCap() throws IOException {
        owner = signInWithoutJavaScript("participant2");
        announces("2070/71", "T-2", "0");
        appliesWithoutItsPermit();
        isQuestionedAndRejected();
        isAcceptedOnReview();
        winsItsOwnCap();
    }

    private void appliesWithoutItsPermit() {
        Steps.registerGenerator(owner, "GU_CONTESTED", UNIT, "Gas Turbine", "Heron Point (R01)");
        owner.open(auction + "/applications")
                .click("Start for " + UNIT)
                .click(UNIT)
                .tick("Existing Capacity only")
                .type("Initial Capacity (Existing)", "100")
                .tick("The same limit every year")
                .type("Hours a year (Existing)", "900")
                .type("Firm Network Access Capacity", "100")
                .click("Save and continue")
                .sees("because it declares an existing run-hour limit (C.3.8.1)")
                .click("Submit the application");
        bringsForwardUpToOffers();
    }

    private void isQuestionedAndRejected() {
        operator.open(auction + "/queue")
                .sees("Missing evidence")
                .click(UNIT)
                .click("Take it")
                .tick("Reject")
                .type("Reasons", "No permit.")
                .type("Note", "Rang them")
                .click("Add the note")
                .sees("The note is saved");
        // Only a script can carry one form's text across the sending of another.
        assertThat(operator.field("Reasons").inputValue()).isEqualTo(operator.plain ? "" : "No permit.");
        operator.tick("Reject")
                .type("Reasons", "No permit.")
                .click("Save the decision")
                .sees("must rest on a concern that the applicant was shown")
                .click("Put it to the applicant")
                .inspect("raise-concern")
                .click("Send the concern");

        owner.click("Home")
                .click("Answer a concern about " + NAMED)
                .type("Your reply", "The permit is with our lawyers.")
                .click("Send the reply")
                .sees("Answered");

        operator.click("Home")
                .click("Follow up the concerns about " + NAMED)
                .tick("Reject")
                .tick("Concern 1")
                .tick("Discretionary")
                .type("Why are you using the discretion?", "The applicant gave no date for it.")
                .type("Reasons", "The permit was not produced.")
                .inspect("reject")
                .click("Save the decision")
                .click("Release provisional decisions")
                .click("Release 1 decision");
    }

    private void isAcceptedOnReview() throws IOException {
        owner.click("Home")
                .click("Read the decision on " + NAMED)
                .sees(
                        "The unit is not qualified",
                        "The applicant gave no date for it",
                        "You can ask for a review until");
        Path letter = Path.of("target", "letter.pdf");
        owner.page
                .waitForDownload(() -> owner.click("Download the decision letter"))
                .saveAs(letter);
        // Any PDF will do for the permit.
        owner.type("Why is the decision wrong?", "We now have the permit.")
                .click("Ask for a review")
                .click("attach evidence")
                .upload("Files", letter)
                .click("Attach the files")
                .sees("letter.pdf is attached");

        operator.open(auction + "/queue")
                .click(UNIT)
                .sees("another operator must decide the review")
                .doesNotSee("Save the decision");
        Person second =
                signIn("operator2").click("Decide the review of " + NAMED).sees("We now have the permit");
        assertThat(second.page.waitForDownload(() -> second.click("letter.pdf")).path())
                .hasSameBinaryContentAs(letter);
        Steps.savesDecision(second.tick("Accept").type("Reasons", "The permit confirms the limit."));

        approvesAndPublishes();
        owner.open(auction + "/applications")
                .click("Read the decision on " + UNIT)
                .sees("Final decision", "Accepted on review", "89.200 MW");
    }

    /** The ordinary cap is €55,000. */
    private void winsItsOwnCap() {
        owner.open(auction + "/offers")
                .click(UNIT)
                .type("Price, 1", "70000")
                .choose("Flexibility, 1", "Flexible")
                .click("Check the offer")
                .sees("which is €55,000.00")
                .click("Exceptions to these limits")
                .click("Unit-specific price cap")
                .type("Price cap", "80000")
                .type("Your reasons", "An overhaul.")
                .click("Send the request");

        regulator
                .click("Home")
                .click("Rule on exceptions for T-2 2070/71")
                .click(UNIT)
                .tick("Grant it")
                .type("Price cap", "70000")
                .type("Reasons", "Part of the cost is shown.")
                .inspect("exception")
                .click("Save the ruling");

        owner.open(auction + "/offers")
                .sees("up to €70,000.00")
                .click(UNIT)
                .type("Price, 1", "70000")
                .choose("Flexibility, 1", "Flexible")
                .click("Check the offer")
                .click("Submit the offer")
                .sees("Offer received");
    }
}
