package io.headroom.e2e;

import org.junit.jupiter.api.Test;

/**
 * Two past awards are imported. One is partly delivered and its unit sold, and the other is ended early.
 *
 * <p>By hand: North needs 180 MW and has 45 + 60 awarded, so it must buy 75 MW, and 135 MW once the 60 MW have ended. Those
 * cost €15,000 each to end. 30 MW × 0.9 is 60% of 45 MW.
 */
class AwardJourneyTest extends MarketJourney {
    private static final String YEAR = "2092/93";

    @Test
    void aPastAwardIsDeliveredAndSoldAndAnotherEndedEarly() {
        imports("""
                Unit ID,Name,Company,Kind,Technology Class,Combustion,Variable,Node,Currency
                GU_LINEN,Linen Peaker,Alder Power (fictional),GU,Gas Turbine,Yes,No,N01,EUR
                GU_FLAX,Flax Peaker,Alder Power (fictional),GU,Gas Turbine,Yes,No,N01,EUR""");
        imports("Auction,Held on\nFirst auction,24/03/2022");
        imports("Auction,Technology Class,Up to MW,Factor\nFirst auction,Gas Turbine,,0.9");
        imports(
                "Auction,From,Security rate,Termination rate\nFirst auction,,10000,15000\nFirst auction,01/10/2091,30000,40000");
        previews("""
                Unit ID,Auction,Capacity,First Capacity Year,Years,De-rated MW,Price,Delivery
                GU_LINEN,First auction,New,2092/93,2,45,46150,Not delivered
                GU_FLAX,First auction,New,2092/93,2,60,46150,Not delivered""")
                .sees("Totals to reconcile", "105.000")
                .inspect("opening-preview")
                .click("Confirm");
        imports("Auction,Unit ID,Total MW,Gross total MW\nFirst auction,GU_LINEN,50,45");
        announces(YEAR, "T-4", "180");
        operator.open(auction + "/quantities").sees("105.000", "75.000");

        Person alder = signIn("participant")
                .click("Delivery")
                .click("Linen Peaker")
                .click("Report what is commissioned")
                .type("Grid Code Commissioned Capacity", "30")
                .click("Check the report")
                .click("Submit the report")
                .sees("Receipt D-");
        operator.click("Home")
                .click("Certify the delivery of Linen Peaker")
                .click("Certify")
                .sees("60%", "Minimum Completion");

        alder.click("Units")
                .click("Linen Peaker")
                .click("Sell it")
                .type("The buyer", "Birch Storage (fictional)")
                .click("Propose the sale");
        Person birch = signIn("participant2")
                .click("Accept or decline the sale of Linen Peaker")
                .sees("The duty to deliver 45.000 MW")
                .inspect("sale")
                .click("Accept the unit");
        operator.click("Home")
                .click("Rule on the sale of Linen Peaker")
                .click("Move the unit")
                .sees("has taken effect");
        birch.click("Delivery").click("Linen Peaker").sees("60%");

        alder.click("Delivery")
                .doesNotSee("Linen Peaker")
                .click("Flax Peaker")
                .click("First auction (imported), award 1")
                .click("Give notice to end the award")
                .sees("€900,000.00")
                .type("Why you are ending it", "The turbine cannot be had")
                .inspect("award-notice")
                .click("Give notice to end 60.000 MW");
        operator.click("Home")
                .click("Confirm the notice to end an award to Flax Peaker")
                .tick("I understand")
                .click("Propose to terminate 60.000 MW");
        signIn("operator2")
                .open(operator.path())
                .sees("The packs of T-4 " + YEAR + " must then be reissued")
                .inspect("award-ending")
                .tick("I understand")
                .click("Confirm: terminate 60.000 MW and charge €900,000.00")
                .sees("Terminated on its holder's notice");

        operator.open(auction + "/quantities").sees("135.000").doesNotSee("105.000");
        operator.click("Home").sees("Reissue the Initial Auction Information Pack for T-4 " + YEAR);
        regulator
                .open("/register?year=" + YEAR)
                .sees("2 entries, for 45.000 MW", "Birch Storage")
                .inspect("register-imported");
    }

    private Person previews(String sheet) {
        return operator.click("Register")
                .click("Upload the opening position")
                .type("Or paste cells", sheet)
                .click("Preview");
    }

    private void imports(String sheet) {
        previews(sheet).click("Confirm").sees("The upload is saved");
    }
}
