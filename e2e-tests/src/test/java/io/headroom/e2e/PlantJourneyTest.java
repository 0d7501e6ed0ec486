package io.headroom.e2e;

import org.junit.jupiter.api.Test;

/** The operator meets a copy of built plant and a move out of Dublin, and the regulator an opt-out. All are in the demo. */
class PlantJourneyTest extends Journey {
    @Test
    void staffQuestionWhatIsUnlikely() {
        Person operator = signIn("operator")
                .click("Plant")
                .inspect("plant")
                .type("Name, ID, node or meter point", "estuary flex")
                .click("Search")
                .click("Estuary Flexible Power")
                .sees("Also in GU_DEMO72", "Nothing is confirmed")
                .click("T-4 " + Steps.demoYear(5))
                .sees("A known meter point declared as new", "A likely twin of other plant")
                .unfold("The 12 checks that ran")
                .inspect("findings")
                .tick("Accept")
                .click("Save the decision")
                .sees("Say why the unit should qualify");

        operator.click("Home")
                .click("Rule on a change to Harbour East Combined Cycle")
                .sees("It cannot be approved now", "368.920 MW")
                .inspect("unit")
                .type("Reasons", "It is qualified in Dublin for an open auction.")
                .click("Refuse the change")
                .sees("The change is refused")
                .click("Confirm or correct the size")
                .inspect("commissioned");

        signIn("regulator")
                .click("Rule on opt-outs")
                .click("Rule on Falcon Hill Open Cycle")
                .sees("78.000 MW of commissioned plant")
                .inspect("opt-out")
                .type("Reasons", "Its closure is confirmed.")
                .click("Grant the opt-out")
                .sees("The opt-out is granted")
                .open("/auctions/3/quantities")
                .sees("Falcon Hill Open Cycle (GU_DEMO110), 78.000 MW")
                .inspect("outside");
    }
}
