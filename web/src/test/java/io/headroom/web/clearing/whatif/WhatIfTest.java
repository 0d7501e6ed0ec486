package io.headroom.web.clearing.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** The real result is worked out at {@link #offerAsWorked}. */
@QuarkusTest
class WhatIfTest extends Bidding {
    @Test
    void eachChangeIsSetBesideTheRealResultAndTouchesNoRecord() {
        openOffers(draftAuction());
        offerAsWorked();
        String run = run().path();
        JsonNode before = bundle(run);

        // With nothing required of North, its 14.8 MW go to the south at the clearing price.
        assertThat(whatIf(run, "constraints[0].netRequiredMw", "0").ok().text())
                .contains(
                        "A what-if is not a result",
                        "20,296,000.00 20,000,000.00 -296,000.00",
                        "Would gain: 1 unit",
                        "50.800 65.600 +1,480,000.00",
                        "Would lose: 1 unit",
                        "14.800 0.000 -1,776,000.00");
        // Without the cheapest unit, the €120,000 pair starts at 134.4 MW and the next at 154.4, where the curve pays
        // €145,600.
        assertThat(whatIf(run, "leftOut", oldSouth.name()).ok().text())
                .contains("100,000.00 120,000.00 +20,000.00", "200.000 154.400 -45.600", "89.200 0.000 -8,920,000.00");
        // A curve that falls to nothing at 240 MW pays €100,000 up to 180 MW.
        assertThat(whatIf(run, "demandCurve[2].mw", "240").ok().text())
                .contains("200.000 180.000 -20.000", "50.800 30.800 -2,000,000.00");
        assertThat(whatIf(run, "offerPriceClearanceRatio", "1", "constraints[0].netMaximumMw", "40")
                        .errorAt("constraints[0].netMaximumMw"))
                .contains("F.8.4.4(c)");
        assertThat(whatIf(run, "constraints[0].netRequiredMw", "", "constraints[0].netMaximumMw", "")
                        .errorAt("constraints[0].netRequiredMw"))
                .isEqualTo("Enter the Net Required Quantity of North");
        assertThat(whatIf(run).problems()).containsExactly("Change at least one thing from the real run");

        assertThat(bundle(run)).isEqualTo(before);
        User monitor = new User(site, DemoLogin.MONITOR);
        assertThat(monitor.open(auction).text())
                .contains(
                        "Tried a what-if on run 1: Net Required Quantity of North from 60.000 MW to 0.000 MW",
                        "Offer Price Clearance Ratio from 0 to 1");
        assertThat(monitor.open(run + "/what-if").status()).isEqualTo(403);
    }

    @Test
    void anExemptionLetsABarredPairMeetAShortfall() {
        openOffers(draftAuction());
        offerAsWorked();
        offer(newNorth, "20 103200 Flexible 2", "  Choose");
        Screen run = run();
        assertThat(run.text()).contains("14.800 MW short", "Barred");
        assertThat(whatIf(run.path(), "exempt", newNorth.name()).ok().text())
                .contains("Shortfall (MW) 14.800 0.000 -14.800", "0.000 14.800 +1,776,000.00");
    }

    private Screen whatIf(String run, String... changes) {
        return regulator.open(run + "/what-if").fill(changes).press("Compare");
    }
}
