package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Areas, the Initial pack, decisions, quantities, a notice, the Final pack and a reissue, with a visitor looking on. */
class PackJourneyTest extends Journey {
    private Person regulator;
    private Person operator;
    private Person participant;
    private Person visitor;
    private String auction;

    @Test
    void aVisitorSeesEachPublishedVersionAndNothingElse() {
        regulator = signIn("regulator")
                .click("Create an auction")
                .type("Capacity Year", "2070/71")
                .choose("Type of auction", "T-4")
                .choose("Copy the parameters", "T-4 " + Steps.demoYear(5))
                .click("Create the auction");
        auction = regulator.path().replace("/parameters/draft", "");
        visitor = visitor().open(auction).sees("Page not found");
        regulator.click("Publish version 1");

        operator = signIn("operator");
        definesAreas();
        visitor.open(auction + "/packs/initial/1").sees("Page not found");
        operator.click("Preview the Initial pack")
                .inspect("pack-preview")
                .click("Publish version 1")
                .sees("The pack is published");
        visitor.open(auction)
                .click("Initial Auction Information Pack, version 1")
                .sees("Cúil Aodha 220 kV", "SHA-256")
                .inspect("initial-pack");

        qualifiesABattery();
        settlesTheQuantities();
        visitor.open(auction + "/packs/final/1").sees("Page not found");
        regulator
                .click("Home")
                .click("Confirm or amend the Demand Curve for T-4 2070/71")
                .sees("from 0.000 MW to 50.000 MW")
                .inspect("demand-curve-confirm")
                .type("Why the curve still stands", "It was drawn with that award in mind")
                .click("Keep this curve");
        operator.click("Home")
                .click("Publish the Final Auction Information Pack for T-4 2070/71")
                .click("Publish version 1");
        visitor.open(auction)
                .click("Final Auction Information Pack, version 1")
                .sees("450.000", "A line is late")
                .inspect("final-pack");

        reissues();
        visitor.open(auction)
                .sees("Initial Auction Information Pack, version 2", "Notice 1")
                .doesNotSee("Birch")
                .inspect("public-auction");
        visitor.click("Initial Auction Information Pack, version 1")
                .sees("This version has been replaced")
                .click("Read version 2")
                .sees("A corrected curve", "Differences")
                .doesNotSee("Birch");
        visitor.click("Try the de-rating calculator")
                .choose("Technology Class", "Other Storage")
                .type("Initial Capacity", "50")
                .type("Maximum On Time", "4")
                .click("Calculate")
                .sees("12.500 MW")
                .inspect("calculator");
        visitor.open("/auctions/1/qualification").inspect("qualification-results");
        for (String path : List.of("/areas", "/quantities", "/affected", "/packs/initial/next")) {
            assertThat(visitor.open(auction + path).page.url()).contains("/realms/headroom/");
        }
    }

    private void definesAreas() {
        operator.click("Nodes")
                .click("Upload nodes")
                .upload("Workbook or CSV", Path.of("src/test/resources/nodes.csv"))
                .click("Preview")
                .click("Confirm")
                .sees("4 nodes were added");
        operator.open(auction)
                .click("Areas")
                .click("Add an area")
                .type("Name", "Ireland")
                .type("Minimum", "400")
                .type("Maximum", "300")
                .choose("Jurisdiction", "IE")
                .click("Choose all that match");
        operator.click("Save the area")
                .sees("300.000 MW, is less than its minimum of 400.000 MW (C.2.2.2(c))")
                .type("Maximum", "500")
                .click("Save the area")
                .sees("with 15 nodes");

        operator.click("Add an area")
                .type("Name", "Dublin")
                .choose("Level", "Level 2, within Ireland")
                .type("Minimum", "100")
                .type("Maximum", "200");
        choosesDublin(operator);
        operator.sees("Nodes: 4 of")
                .type("Paste a list", "baile átha luain")
                .click("Choose the pasted nodes")
                .sees("Nodes: 5 of")
                .inspect("area")
                .click("Save the area");
        operator.inspect("areas")
                .click("Awards")
                .click("Enter an award")
                .type("Unit ID", "GU_OLD")
                .choose("Node", "Canal Side (D02)")
                .type("Awarded Capacity", "50")
                .type("First Capacity Year", "2070/71")
                .type("Awarded in", "An old auction")
                .inspect("award")
                .click("Save")
                .inspect("awards")
                .open(auction + "/areas");
    }

    private void qualifiesABattery() {
        participant = signIn("participant2")
                .open(auction + "/applications")
                .click("Start from T-4 " + Steps.demoYear(5) + " for Otter Bank Battery")
                .sees("Ready to submit")
                .click("Check your answers")
                .click("Submit the application")
                .sees("Application received");
        Steps.bringForward(regulator, auction, "Applications close");
        Steps.savesDecision(operator.open(auction + "/queue")
                        .click("Otter Bank Battery")
                        .tick("Accept"))
                .click("Release provisional")
                .click("Release 1 decision");
        regulator.open(auction + "/approve").click("Approve 1 decision");
    }

    private void settlesTheQuantities() {
        // 150 MW for four hours: 0.295 × 150.
        operator.click("Home")
                .click("Submit the constraint quantities for T-4 2070/71")
                .sees("44.250")
                .inspect("quantities")
                .click("Submit to the Regulatory Authorities");
        regulator
                .click("Home")
                .click("Approve or adjust the constraint quantities for T-4 2070/71")
                .click("Adjust by a notice");
        regulator
                .type("Maximum Quantity, Ireland", "40")
                .click("Check the notice")
                .sees("F.4.1.8D(a)", "50.000 MW already awarded", "F.4.1.8D(b)")
                .inspect("notice-refused");
        regulator
                .type("Maximum Quantity, Ireland", "450")
                .type("Reasons", "A line is late")
                .click("Check the notice")
                .inspect("notice-checked")
                .click("Issue the notice")
                .inspect("notice");
    }

    private void reissues() {
        regulator
                .open(auction + "/parameters/draft/curves")
                .click("Other Storage")
                .type("Maximum On Time columns", "4")
                .type("Bands", "above 0.25")
                .click("Save the curve");
        regulator.click("Continue").type("Reason", "A corrected curve").click("Publish version 2");
        operator.click("Home")
                .click("Reissue the Initial Auction Information Pack for T-4 2070/71")
                .sees("Otter Bank Battery", "-6.750")
                .type("Reason", "A corrected curve")
                .inspect("reissue");
        operator.click("Publish version 2").click("Home").sees("Decide again for T-4 2070/71");
        participant
                .click("Home")
                .click("Check the reissued pack")
                .click("Read the decision on Otter Bank")
                .sees("Nothing on record has changed", "44.250 MW", "37.500 MW")
                .inspect("decision-flagged");
    }

    private static void choosesDublin(Person operator) {
        if (operator.plain) {
            operator.type("Paste a list", "D01\nD02\nD03\nD04").click("Choose the pasted nodes");
            return;
        }
        operator.page.locator(".hr-map").scrollIntoViewIfNeeded();
        BoundingBox northWest = operator.page.locator(".hr-map [data-node=D03]").boundingBox();
        BoundingBox southEast = operator.page.locator(".hr-map [data-node=D04]").boundingBox();
        operator.page.mouse().move(southEast.x - 5, northWest.y - 5);
        operator.page.mouse().down();
        operator.page.mouse().move(northWest.x + 25, southEast.y + 12);
        operator.page.mouse().up();
    }
}
