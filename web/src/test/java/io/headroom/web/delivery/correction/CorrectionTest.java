package io.headroom.web.delivery.correction;

import static io.headroom.core.auction.CapacityPair.Capacity.EXISTING;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.act;
import static io.headroom.web.testing.SmallMarket.pair;
import static io.headroom.web.testing.SmallMarket.sized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CorrectionTest extends EmptyMarket {
    @Test
    void anAmendedEntryKeepsItsHistoryAndTheResultsCarryANotice() {
        winNewTurbine("GT");
        String entry = alder.get("/api/v1/register").at("/items/0/entry");
        String results = "/auctions/" + alder.get("/api/v1/register").at("/items/0/auctionId");
        byte[] published = alder.download("/api/v1" + results + "/results");
        assertThat(amend(entry, "89").problems()).singleElement().asString().contains("but qualified for 88.000 MW");

        amend(entry, "80").ok();

        User visitor = new User(site, null);
        assertThat(visitor.open("/register/" + entry).rows("History of the entry"))
                .hasSize(2)
                .last()
                .asString()
                .contains("Amended by the Regulatory Authorities to 80.000 MW", "A wrong curve");
        assertThat(visitor.open(results + "/results").text())
                .contains(
                        "Notice of correction",
                        "For 2032/33 to 2041/42, the award to GT (GT) is 80.000 MW",
                        "The results give 88.000 MW");
        assertThat(visitor.get("/api/v1" + results + "/corrections").at("/total"))
                .isEqualTo("1");
        assertThat(visitor.get("/api/v1/register/" + entry + "/history").at("/items/0/mw", "/items/1/mw"))
                .isEqualTo("88.000 80.000");
        assertThat(alder.download("/api/v1" + results + "/results")).isEqualTo(published);
        amend(entry, "0").ok();
        assertThat(alder.open("/delivery").text()).contains("There is no award of New Capacity");
    }

    @Test
    void aCorrectedPriceLeavesACancelledYearAloneAndSecurityIsNotStranded() {
        String award = winNewTurbine("GT");
        long first = Long.parseLong(alder.get("/api/v1/register").at("/items/0/entry"));
        Screen lastYear = regulator
                .open("/register/" + (first + 9) + "/amend")
                .fill("mw", "0", "reason", "It was for nine years");
        lastYear.html().select("[name=everyYear]").removeAttr("checked");
        lastYear.press("Check").press("Amend").ok();

        regulator
                .open("/register/" + first + "/amend")
                .fill("price", "90000", "reason", "A wrong price")
                .press("Check")
                .press("Amend")
                .ok();

        assertThat(alder.get("/api/v1/register").at("/items/8/paymentPrice", "/items/8/mw", "/items/9/mw"))
                .isEqualTo("90000.00 88.000 0.000");
        operator.open(award + "/security")
                .fill("amount", "100", "instrument", "Cash")
                .press("Record")
                .ok();
        assertThat(amend("" + first, "0").errorAt("mw")).startsWith("Performance security is held");
    }

    @Test
    void aTerminationIsSetAsideUnlessItsMegawattsHaveBeenWonAgain() {
        String award = winNewTurbine("GT");
        terminate(award);
        assertThat(setAside(award).ok().text())
                .contains("Not yet delivered", "What had followed", "€1,760,000.00", "was set aside by Demo Regulator");
        assertThat(alder.open("/register?year=2033/34").text()).contains("for 88.000 MW");

        terminate(award);
        long later = open(2033, 4);
        win(later, market.apply(later, "GT", 1, sized("0", "100")));

        assertThat(setAside(award).problems())
                .singleElement()
                .asString()
                .contains("would hold 176.000 MW for 2033/34", "paid twice");
        assertThat(alder.open("/register?year=2033/34").text()).contains("for 88.000 MW");
    }

    @Test
    void aCertificateIsSetAsideWithWhatItPutInBothRegisters() {
        winNewTurbine("GT");
        for (String mw : List.of("60", "100")) {
            market.report("GT", plant -> Size.of(Megawatts.of(mw)));
            act(staff.certify("GT").work());
        }

        Screen project = regulator
                .open("/delivery/" + market.marketUnit("GT").id() + "/reports/2")
                .follow("Set the certificate aside")
                .fill("reason", "The test was of another unit")
                .press("Set aside")
                .ok();

        // 60 × 0.88 of 88.
        assertThat(project.text()).contains("60% delivered", "Certified, and then set aside");
        assertThat(operator.open("/plant").rows("Plant"))
                .singleElement()
                .asString()
                .endsWith("|60.000");
        assertThat(project.follow("Report 2 certified").text()).contains("100%");
    }

    @Test
    void aDecisionIsSetAsideAfterTheRunAndTheAuctionWaitsForAnother() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        long auction = open(2032, 4);
        long application = market.apply(auction, "GT", 1, sized("100", "100"));
        toOffers(auction);
        market.offer(application, List.of(pair(EXISTING, Megawatts.of("88"), 20_000, 1)));
        clock.set(market.dateOf(auction, Milestone.GATE_CLOSURE));
        act(staff.run(auction).work());

        regulator
                .open("/queue/" + application)
                .follow("Set the final decision aside")
                .fill("reason", "The permit had expired")
                .press("Set aside")
                .press("Make the change")
                .ok();

        assertThat(alder.open("/applications/" + application + "/decision").text())
                .contains("The decision must be made again", "The permit had expired");
        assertThat(alder.open("/auctions/" + auction + "/results/own").text()).doesNotContain("88.000");
        assertThatThrownBy(() -> act(staff.run(auction).work())).hasMessageContaining("reopened");
        finish(auction);
        assertThat(alder.open("/register?year=2032/33").text()).contains("for 88.000 MW");
        assertThat(regulator
                        .forge("/queue/" + application + "/set-aside", Map.of("reason", "Too late"))
                        .problems())
                .singleElement()
                .asString()
                .startsWith("You cannot set aside");
    }

    private Screen amend(String entry, String mw) {
        return regulator
                .open("/register/" + entry)
                .follow("Amend")
                .fill("mw", mw, "reason", "A wrong curve")
                .press("Check")
                .press("Amend");
    }

    private void terminate(String award) {
        alder.open(award + "/notice")
                .fill("reason", "No turbine")
                .press("Give notice")
                .ok();
        settle(operator.open(award));
    }

    private Screen setAside(String award) {
        return regulator
                .open(award)
                .follow("Set this aside")
                .fill("reason", "The notice was not authorised")
                .press("Set aside");
    }
}
