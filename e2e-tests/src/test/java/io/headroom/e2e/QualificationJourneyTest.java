package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A regulator publishes, a participant applies, an operator decides, the regulator approves, and the participant reads the result. */
class QualificationJourneyTest extends Journey {
    @Test
    void aTurbineAndABatteryQualify() {
        Person regulator = signIn("regulator").inspect("regulator-home");
        String auction = publishesParameters(regulator);

        Person operator = signIn("operator")
                .click("Publish the Initial Auction Information Pack for T-4 2060/61")
                .tick("This auction has no")
                .click("Publish version 1");

        Person participant = signIn("participant").inspect("participant-home");
        appliesWithATurbine(participant);
        appliesWithABattery(participant, auction);
        Steps.bringForward(regulator, auction, "Applications close");
        participant
                .click("Submit the application")
                .sees("You cannot submit an application now", "closed on")
                .inspect("too-late");

        decides(operator.click("Home").inspect("operator-home"), participant);
        participant.open(auction + "/applications").sees("Submitted").doesNotSee("decision");
        operator.click("Release provisional decisions")
                .inspect("release")
                .click("Release 2 decisions")
                .sees("are released");
        participant
                .click("Home")
                .click("Read the decision on Journey Turbine")
                .inspect("provisional-decision")
                .unfold("I accept the decision");
        participant.tick("I give up the review").click("Waive the review");

        regulator
                .click("Home")
                .click("Approve the final decisions for T-4 2060/61")
                .inspect("approve")
                .click("Journey Turbine")
                .inspect("regulator-review");
        regulator.open(auction + "/approve").click("Approve 2 decisions").sees("now final");

        // 0.843 × 0.14 × 100.
        participant
                .open(auction + "/applications")
                .sees("Final: accepted", "27.500")
                .click("Read the decision on Journey Turbine")
                .sees("Final decision", "The permit allows 500 hours", "11.802 MW")
                .inspect("decision");
        participant
                .click("Sign out")
                .sees("Sign in to Headroom")
                .inspect("visitor-home")
                .open("/units");
        assertThat(participant.page.url()).contains("/realms/headroom/");
    }

    static String publishesParameters(Person regulator) {
        regulator
                .click("Create an auction")
                .type("Capacity Year", "2060/61")
                .choose("Type of auction", "T-4")
                .inspect("create-auction")
                .click("Create the auction");
        String auction = regulator.path().replace("/parameters/draft", "");
        regulator
                .click("Marginal De-Rating Curves")
                .click("Upload curves")
                .upload("Workbook or CSV", Path.of("src/test/resources/curves.csv"))
                .click("Preview")
                .click("Confirm 2 changes")
                .sees("The upload is saved")
                .inspect("curves");
        regulator.click("Other Storage").inspect("curve").click("Curves").click("Continue");
        regulator
                .click("Annual Run Hours Limit")
                .type("Up to hours, 1", "500")
                .type("Factor, 1", "0.14")
                .type("Up to hours, 2", "1,500")
                .type("Factor, 2", "0.43")
                .type("Factor, 3", "1")
                .inspect("arhl-bands")
                .click("Save");
        regulator
                .click("Capacity Requirement")
                .type("Capacity Requirement", "7400")
                .type("Auction Price Cap", "150,000")
                .type("Existing Capacity Price Cap", "50,000")
                .type("Exchange rate", "0.86")
                .type("Offer Price Clearance Ratio", "0")
                .inspect("terms")
                .click("Save");
        regulator
                .click("Demand Curve")
                .type("MW, 1", "0")
                .type("Price, 1", "150000")
                .type("MW, 2", "7000")
                .type("Price, 2", "150000")
                .type("MW, 3", "8500")
                .type("Price, 3", "0")
                .click("Save");
        regulator
                .click("Performance security")
                .type("Performance security, 1", "20000")
                .type("Termination, 1", "20000")
                .inspect("rates")
                .click("Save");
        assertThat(regulator.page.locator("[data-chart] svg").count()).isEqualTo(regulator.plain ? 0 : 4);
        regulator
                .inspect("draft-parameters")
                .click("Publish version 1")
                .sees("is published")
                .open(auction)
                .inspect("auction");
        return auction;
    }

    private static void appliesWithATurbine(Person participant) {
        Steps.registerGenerator(participant, "GU_J1", "Journey Turbine", "Gas Turbine", "Heron Point (R01)");
        participant
                .inspect("unit")
                .click("Apply for T-4 2060/61")
                .inspect("portfolio")
                .click("Start for Journey Turbine")
                .click("Journey Turbine");
        participant
                .tick("New Capacity only")
                .doesNotSee("Initial Capacity (Existing)")
                .type("Initial Capacity (Total)", "100")
                .seesLive("84.300 MW");
        participant
                .tick("The same limit every year")
                .type("Hours a year (Total)", "1500")
                .seesLive("36.249 MW", "A limit above 1,500 hours would not cut it");
        participant
                .type("Firm Network Access Capacity", "-5")
                .click("Save and continue")
                .sees("Firm Network Access Capacity cannot be negative")
                .inspect("answer-refused");
        assertThat(participant.field("Hours a year (Total)").inputValue()).isEqualTo("1500");
        participant
                .type("Firm Network Access Capacity", "100")
                .seesLive("36.249 MW")
                .unfold("Gross De-Rated Capacity (New)");
        participant
                .sees("0.843 × 0.43 × 100.000 MW")
                .inspect("answer")
                .click("Save and continue")
                .type("Maximum Capacity Duration", "10")
                .click("Save and continue");
        participant
                .inspect("check")
                .click("Submit the application")
                .sees("Application received")
                .inspect("receipt");
    }

    /** Leaves the participant about to submit an amendment. */
    private static void appliesWithABattery(Person participant, String auction) {
        Steps.registerGenerator(participant, "GU_J2", "Journey Battery", "Other Storage", "Canal Side (D02)");
        participant
                .inspect("unit")
                .click("Units")
                .inspect("units")
                .open(auction + "/applications")
                .click("Start for Journey Battery")
                .click("Journey Battery");
        participant
                .tick("New Capacity only")
                .doesNotSee("Annual Run Hours Limit")
                .type("Initial Capacity (Total)", "100")
                .type("Maximum On Time (Total)", "4")
                .seesLive("27.500 MW");
        participant
                .type("Firm Network Access Capacity", "0")
                .click("Save and continue")
                .type("Maximum Capacity Duration", "10")
                .click("Save and continue")
                .click("Submit the application");
        participant
                .click("Application for Journey Battery")
                .inspect("tasks")
                .click("Journey Battery")
                .type("Initial Capacity (Total)", "90")
                .click("Save and continue")
                .sees("Changes since version 1");
    }

    private static void decides(Person operator, Person participant) {
        operator.click("Decide applications for T-4 2060/61")
                .inspect("queue")
                .click("Journey Battery")
                .sees("27.500 MW")
                .inspect("review")
                .tick("Accept");
        Steps.savesDecision(operator);
        operator.type("Unit, ID or company", "turbine")
                .click("Search")
                .click("Journey Turbine")
                .click("Raise a concern")
                .type("Short title", "The permit")
                .type("The concern", "It allows 500 hours.")
                .tick("Run-hour limits")
                .click("Send the concern");
        participant
                .click("Home")
                .click("Answer a concern about Journey Turbine")
                .inspect("concern")
                .click("Correct the application")
                .doesNotSee("Initial Capacity (Total)")
                .type("Hours a year (Total)", "1400")
                .type("Why are you correcting it?", "We expect a variation.")
                .inspect("correction")
                .click("Submit the correction")
                .sees("Version 2");
        operator.click("Substitute values").tick("Concern 1").tick("Mandatory");
        operator.type("Hours a year (Total)", "500")
                .seesLive("11.802 MW")
                .type("Reasons", "The permit allows 500 hours.")
                .inspect("substitute");
        Steps.savesDecision(operator);
    }
}
