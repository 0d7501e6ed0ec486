package io.headroom.web.qualification.exceptionrequest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExceptionTest extends Bidding {
    @Test
    void offersAndTheRunObeyTheRulings() {
        openOffers(draftAuction());
        assertThat(typed(oldSouth, "89.2 70000 Flexible").press("Check").text()).contains("above this unit's cap");
        assertThat(ask(oldSouth, "price-cap", "55000").errorAt("amount")).startsWith("The cap must be above");
        assertThat(ask(oldSouth, "price-cap", "165000.01").errorAt("amount")).startsWith("The cap must be above");
        ask(oldSouth, "price-cap", "90,000")
                .ok()
                .follow("Attach support")
                .fill("kind", "Support")
                .upload("Attach", "costs.pdf", Documents.PDF)
                .ok();
        String costs = regulator
                .open(page(oldSouth, "price-cap"))
                .html()
                .select("a:contains(costs.pdf)")
                .attr("href");

        assertThat(regulator.download(costs)).isEqualTo(Documents.PDF);
        assertThat(operator.fetch(costs).statusCode()).isEqualTo(404);
        assertThat(operator.open(page(oldSouth, "price-cap")).status()).isEqualTo(403);
        assertThat(operator.open(review(oldSouth.application())).text())
                .doesNotContain("90,000", "Our costs", "costs.pdf");
        assertThat(birch.open(page(oldSouth, "price-cap")).status()).isEqualTo(404);
        assertThat(alder.forge(page(oldSouth, "price-cap") + "/rule", Map.of()).status())
                .isEqualTo(403);
        assertThat(regulator.open(auction + "/exceptions").text()).contains(oldSouth.name(), "€90,000.00");

        ruling(oldSouth, "price-cap", "Grant")
                .fill("amount", "70000")
                .press("Save")
                .ok();
        assertThat(typed(oldSouth, "89.2 70000.01 Flexible").press("Check").text())
                .contains("above this unit's cap");
        offer(oldSouth, "89.2 70000 Flexible");
        ruling(oldNorth, "price-cap", "Grant")
                .fill("amount", "60000")
                .press("Save")
                .ok();

        offer(newSouth, "89.2 100000 Flexible 3");

        ruling(newSouth, "duration", "Refuse").press("Save").ok();
        assertThat(alder.open(newSouth.offer()).text())
                .contains("no longer valid", "Maximum Capacity Duration of 1 year");

        ruling(newNorth, "duration", "Grant").fill("amount", "10").press("Save").ok();
        ruling(newNorth, "exemption", "Grant").press("Save").ok();
        offer(newNorth, "45.2 129000 Flexible 10");

        Screen late = ruling(newSouth, "duration", "Grant").fill("amount", "3");
        // The old northern unit's default is at its own cap, 60,000 × 0.86. The invalid offer is set aside.
        JsonNode bundle = bundle(run().path());
        assertThat(bundle.at("/input/auction/offers")
                        .valueStream()
                        .map(offer -> offer.path("unit").asText() + " "
                                + offer.at("/pairs/0/price").decimalValue().intValue() + " "
                                + offer.path("exempt").asBoolean()))
                .containsExactly(
                        oldSouth.code() + " 70000 false",
                        oldNorth.code() + " 51600 false",
                        newNorth.code() + " 129000 true");
        assertThat(late.press("Save").text()).contains("You cannot rule on an exception now", "For these reasons");
    }

    @Test
    void aRuledDurationThatChangesTheAverageReopensTheDecision() {
        String auction = openAuction();
        String unit = turbine(alder);
        Bidder bidder = new Bidder(
                alder,
                unit,
                start(alder, auction, unit)
                        .follow(unit)
                        .fill(
                                "holding",
                                "New",
                                "total.mw",
                                "100",
                                "total.limit",
                                "Limits by period",
                                "total.runHourLimits[0].years",
                                "1",
                                "total.runHourLimits[0].hours",
                                "2000",
                                "total.runHourLimits[1].years",
                                "9",
                                "total.runHourLimits[1].hours",
                                "100",
                                "firmAccessMw",
                                "0")
                        .press("Save and continue")
                        .fill("years", "1")
                        .press("Save and continue")
                        .press("Submit")
                        .ok()
                        .path()
                        .replace("/submissions/1", ""));
        accept(bidder.application());
        releaseAndApprove(auction);

        ruling(bidder, "duration", "Grant").fill("amount", "10").press("Save").ok();

        // (2,000 + 9 × 100) ÷ 10 = 290 hours, so 0.892 × 0.14 × 100.
        assertThat(operator.open(review(bidder.application()))
                        .fill("outcome", "Accept")
                        .press("Save")
                        .problems())
                .singleElement()
                .asString()
                .contains("give 12.488 MW and not 89.200 MW");
        operator.open(review(bidder.application()))
                .follow("Put it to the applicant: The ruled")
                .press("Send")
                .ok();
        alder.open(bidder.application())
                .follow("Concern 1")
                .follow("Correct")
                .fill("duration.years", "10", "reason", "As ruled")
                .press("Submit")
                .ok();
        accept(bidder.application());
        assertThat(operator.open(auction + "/release").text()).contains("12.488");
    }

    private static String page(Bidder bidder, String kind) {
        return bidder.application() + "/exceptions/" + kind;
    }

    private static Screen ask(Bidder bidder, String kind, String amount) {
        return bidder.owner()
                .open(page(bidder, kind))
                .fill("amount", amount, "reason", "Our costs")
                .press("Send");
    }

    private Screen ruling(Bidder bidder, String kind, String ruling) {
        return regulator.open(page(bidder, kind)).fill("ruling", ruling, "reason", "For these reasons");
    }
}
