package io.headroom.web.overview.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Market;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CompareTest extends Market {
    @Test
    void theSlidesTwoUnitsDifferUnderTheOldRuleAndAreEqualUnderTheNew() {
        assertThat(regulator.open("/auctions/4").follow("Compare Code versions").text())
                .contains(
                        "GU_DEMO81 Proportion of Delivered Capacity 90.4% 91.2% Completion Substantial Completion Substantial Completion",
                        "GU_DEMO82 Proportion of Delivered Capacity 89% 91.2% Completion Minimum Completion Substantial Completion",
                        "+2.2 points G.3.1.4A and G.3.1.3");
        assertThat(birch.open("/auctions/4/compare?of=awards").text())
                .contains("GU_DEMO82")
                .doesNotContain("GU_DEMO81");
        assertThat(operator.open("/auctions/4/compare?of=awards&first=CMC_12_21_PROPOSED&unit=gu_demo82")
                        .text())
                .contains("0 of 1 unit");
    }

    @Test
    void applicationsDifferAtTheClauseThatChanged() {
        // 100 MW × 0.892, and then × 0.14 for the 500 hours that the operator substituted.
        assertThat(alder.open("/auctions/1/compare?unit=Heron+Point+Peaker").text())
                .contains("Gross De-Rated Capacity (New) 89.200 MW 12.488 MW -76.712 MW E.8.2.6(eA) Gross");
        // The solar field was bounded by its existing 4 MW, not its total 9 MW, at 0.05.
        assertThat(operator.open("/auctions/1/compare?first=BASELINE&second=CMC_08_19")
                        .text())
                .contains("1 of 198 units", "+0.250 MW E.8.2.8");
    }

    @Test
    void aParticipantComparesNoUnreleasedDecision() {
        String auction = openAuction();
        String application = submitted(alder, auction, turbine(alder));
        heard(alder, application, "Initial Capacity");
        pressOverFindings(
                        grounded(operator.open(review(application) + "/substitute"))
                                .fill("total.mw", "50", "reason", "It is smaller"),
                        "Save")
                .ok();
        assertThat(alder.open(auction + "/compare").text()).contains("89.200 MW 38.356 MW");
        assertThat(operator.open(auction + "/compare").text()).contains("45.200 MW 19.436 MW");
    }
}
