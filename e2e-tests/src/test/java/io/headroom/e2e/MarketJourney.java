package io.headroom.e2e;

import org.junit.jupiter.api.BeforeEach;

/** A journey with a small auction of its own, which the regulator and the operator take as far as its offers. */
abstract class MarketJourney extends Journey {
    Person regulator;
    Person operator;
    String auction;

    @BeforeEach
    void staffSignIn() {
        regulator = signIn("regulator");
        operator = signIn("operator");
    }

    /** The curve pays €150,000 up to 150 MW, and €1,000 less for each MW after that. The one area is North. */
    void announces(String year, String type, String northMinimum) {
        announces(year, type, northMinimum, 150);
    }

    /** The curve pays €150,000 up to {@code flatMw}, and nothing at twice that. */
    void announces(String year, String type, String northMinimum, int flatMw) {
        regulator
                .open("/auctions/new")
                .type("Capacity Year", year)
                .choose("Type of auction", type)
                .choose("Copy the parameters", "T-4 " + Steps.demoYear(5))
                .click("Create the auction");
        auction = regulator.path().replace("/parameters/draft", "");
        regulator
                .click("Demand Curve")
                .type("Price, 1", "150000")
                .type("MW, 2", "" + flatMw)
                .type("Price, 2", "150000")
                .type("MW, 3", "" + flatMw * 2)
                .type("Price, 3", "0")
                .type("MW, 4", "")
                .type("Price, 4", "")
                .click("Save")
                .click("Publish version 1");
        operator.open(auction + "/areas/new")
                .type("Name", "North")
                .type("Minimum", northMinimum)
                .type("Maximum", "" + flatMw * 4 / 3)
                .type("Paste a list", "N01")
                .click("Save the area")
                .click("Preview the Initial pack")
                .click("Publish version 1")
                .sees("The pack is published");
    }

    /** A turbine whose name starts with "New" is New Capacity. The operator accepts it. */
    void applies(Person owner, String name, String node, String mw) {
        Steps.registerGenerator(owner, "GU_" + name.replace(" ", "_"), name, "Gas Turbine", node);
        owner.open(auction + "/applications").click("Start for " + name).click(name);
        if (name.startsWith("New")) {
            owner.tick("New Capacity only")
                    .type("Initial Capacity (Total)", mw)
                    .tick("No limit")
                    .type("Firm Network Access Capacity", "0")
                    .click("Save and continue")
                    .type("Maximum Capacity Duration", "3");
        } else {
            owner.tick("Existing Capacity only")
                    .type("Initial Capacity (Existing)", mw)
                    .tick("No limit")
                    .type("Firm Network Access Capacity", mw);
        }
        owner.click("Save and continue").click("Submit the application").sees("Application received");
        Steps.savesDecision(operator.open(auction + "/queue").click(name).tick("Accept"));
    }

    void opensOffers() {
        bringsForwardUpToOffers();
        approvesAndPublishes();
    }

    void bringsForwardUpToOffers() {
        Steps.bringForward(
                regulator,
                auction,
                "Applications close",
                "Provisional decisions",
                "Requests for review close",
                "Final decisions",
                "Final Auction Information Pack",
                "Offers open");
    }

    void approvesAndPublishes() {
        operator.open(auction + "/release").click("Release ");
        regulator.open(auction + "/approve").click("Approve ");
        operator.open(auction + "/quantities").click("Submit to the Regulatory Authorities");
        regulator.open(auction + "/quantities").click("Approve as submitted");
        operator.open(auction + "/packs/final/next").click("Publish version 1").sees("The pack is published");
    }
}
