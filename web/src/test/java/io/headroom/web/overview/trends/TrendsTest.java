package io.headroom.web.overview.trends;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CapacityYear;
import io.headroom.web.launcher.demo.DemoLogin;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** One auction of the market that {@link Bidding} works by hand, seen by the public and by a winner. */
@QuarkusTest
class TrendsTest extends Bidding {
    @Test
    void thePublicPagesAndThePortfolioShowTheAwards() {
        CapacityYear year = ownYears();
        openOffers(draftAuction(year, 4));
        offerAsWorked();
        String run = run().path();
        operator.open(run).press("Release").ok();
        approve(run).ok();
        User visitor = new User(site, DemoLogin.MONITOR);
        visitor.signOut();

        assertThat(visitor.open(auction + "/results").text())
                .contains(
                        "awarded 200.000 MW to 4 units for " + year + ", and cleared at €100,000.00",
                        "Verify these results");
        assertThat(visitor.open("/trends").rows("Clearing prices"))
                .contains("T-4 " + year + "|100,000.00|200.000|65.600|0.000");
        // Alder has 140 MW at €100,000. Birch has 45.2 MW at £86,000 and 14.8 MW at £103,200.
        assertThat(visitor.open("/trends/cost").rows("Payments committed, by Capacity Year"))
                .contains(year + "|200.000|14,000,000.00|5,414,560.00");
        assertThat(visitor.open("/trends/companies?year=" + year).text()).contains("70.0% of the 200.000 MW");
        assertThat(visitor.open("/trends/delivery").rows("Awarded against delivered"))
                .contains("T-4 " + year + "|65.600|0.000|0.000|65.600|0.000");
        assertThat(visitor.open("/trends/technology").rows("Awards by technology"))
                .anyMatch(row -> row.startsWith("Gas Turbine") && row.contains("|200.000"));

        Screen portfolio = alder.open("/portfolio").ok();
        assertThat(portfolio.rows("By Capacity Year")).anyMatch(row -> row.startsWith(year + "|140.000|14,000,000.00"));
        assertThat(portfolio.rows("Security")).anyMatch(row -> row.startsWith(newSouth.name() + " 50.800 MW"));
        assertThat(portfolio.text()).doesNotContain(oldNorth.name());

        assertThat(birch.open(auction + "/results/own").text())
                .contains("Your price, €150,000.00 in euro, is €50,000.00 above the clearing price of €100,000.00.");
    }
}
