package io.headroom.web.delivery.sale;

import static io.headroom.core.auction.CapacityPair.Capacity.EXISTING;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.pair;
import static io.headroom.web.testing.SmallMarket.sized;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SaleTest extends EmptyMarket {
    @Test
    void theBuyerGetsTheAwardsAndApplicationsButNeverTheSellersOffersOrDrafts() {
        long unit = market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long finished = open(2032, 4);
        long won = market.apply(finished, "GT", 1, sized("100", "100"));
        win(finished, won);
        long bidding = open(2033, 4);
        long live = market.apply(bidding, "GT", 1, sized("100", "100"));
        toOffers(bidding);
        market.offer(live, List.of(pair(EXISTING, Megawatts.of("88"), 31_337, 1)));
        long drafting = open(2034, 4);
        String draft = alder.open("/auctions/" + drafting + "/applications")
                .press("Start from")
                .ok()
                .path();

        Screen sale = alder.open("/units/" + unit)
                .follow("Sell it")
                .fill("buyer", "participant2 power")
                .press("Propose")
                .ok();
        assertThat(operator.open(sale.path()).html().select("button[value=approve]"))
                .isEmpty();
        assertThat(alder.forge(sale.path() + "/answer", Map.of("button", "accept"))
                        .problems())
                .containsExactly("Only PARTICIPANT2 Power can accept the sale");
        birch.open("/").follow("Accept or decline").press("Accept").ok();
        operator.open("/").follow("Rule on the sale").press("Move the unit").ok();

        assertThat(alder.open("/units/" + unit).status()).isEqualTo(404);
        assertThat(birch.open(draft).status()).isEqualTo(404);
        assertThat(birch.get("/api/v1/auctions/" + bidding + "/offers/GT").at("/source"))
                .isEqualTo("DEFAULT");
        for (long application : List.of(won, live)) {
            assertThat(birch.open("/offers/" + application).ok().html().html())
                    .doesNotContain("31,337", "31337", "40,000", "40000");
            assertThat(birch.open("/offers/" + application + "/receipts/1").status())
                    .isEqualTo(404);
            assertThat(birch.open("/applications/" + application).ok().text()).doesNotContain("Started the draft");
        }
        birch.get("/api/v1/auctions/" + bidding + "/offers/GT/submissions/1").is(404);
        assertThat(birch.get("/api/v1/auctions/" + finished + "/results/own")
                        .json()
                        .path("pairs"))
                .isEmpty();
        assertThat(alder.get("/api/v1/auctions/" + finished + "/results/own").at("/clearedMw"))
                .isEqualTo("88.000");
        String receipt =
                alder.open(sale.path()).html().select("main a[href*=receipts]").attr("href");
        assertThat(new String(alder.download(receipt), StandardCharsets.UTF_8)).contains("31337");
        assertThat(birch.fetch(receipt).statusCode()).isEqualTo(404);
        market.offer(live, List.of(pair(EXISTING, Megawatts.of("88"), 20_000, 1)));
        assertThat(alder.open("/register?search=participant+power").rows("Register"))
                .singleElement()
                .asString()
                .contains("PARTICIPANT2 Power");
        assertThat(alder.open("/register?on=" + clock.today().minusDays(1)).rows("Register"))
                .singleElement()
                .asString()
                .contains("PARTICIPANT Power");
        assertThat(operator.open("/plant?search=participant+power").rows("Plant"))
                .hasSize(1);
    }

    @Test
    void aSellerCannotPassOnAChargeUnseen() {
        String award = winNewTurbine("GT");
        String sale = alder.open("/units")
                .follow("GT")
                .follow("Sell it")
                .fill("buyer", "PARTICIPANT2 Power")
                .press("Propose")
                .ok()
                .path();
        birch.open(sale).press("Accept").ok();
        Screen ruling = operator.open(sale);
        alder.open(award + "/notice")
                .fill("reason", "No turbine")
                .press("Give notice")
                .ok();
        settle(operator.open(award));

        assertThat(ruling.press("Move").problems()).singleElement().asString().endsWith("the buyer must accept again");
        assertThat(birch.open(sale).text()).contains("A termination charge of €1,760,000.00");
    }

    @Test
    void noSaleTakesEffectBetweenGateClosureAndApproval() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long auction = open(2032, 4);
        market.apply(auction, "GT", 1, sized("100", "100"));
        toOffers(auction);
        String proposal = "{\"unit\": \"GT\", \"buyer\": \"PARTICIPANT2 Power\"}";
        birch.call("POST", "/api/v1/sales", proposal).is(404);
        birch.call(
                        "POST",
                        alder.call("POST", "/api/v1/sales", proposal).is(201).header("Location") + "/cancellation",
                        "")
                .is(200);
        String sale = alder.call("POST", "/api/v1/sales", proposal).is(201).header("Location");
        birch.call("POST", sale + "/acceptance", "").is(200);
        Screen ruling = operator.open(sale.replace("/api/v1", ""));

        clock.set(market.dateOf(auction, Milestone.GATE_CLOSURE));
        assertThat(ruling.press("Move").problems())
                .singleElement()
                .asString()
                .contains("No sale takes effect until its results are approved");
        finish(auction);
        // It has won an award since the buyer accepted.
        assertThat(ruling.press("Move").problems()).singleElement().asString().endsWith("the buyer must accept again");
        birch.open(ruling.path()).press("Accept").ok();
        ruling.press("Move").ok();

        assertThat(birch.get(sale).at("/status")).isEqualTo("COMPLETED");
        assertThat(alder.get("/api/v1/sales").at("/total")).isEqualTo("2");
    }
}
