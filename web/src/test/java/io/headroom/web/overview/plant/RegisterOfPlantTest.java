package io.headroom.web.overview.plant;

import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT2;
import static io.headroom.web.testing.SmallMarket.DEMAND;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.WIND;
import static io.headroom.web.testing.SmallMarket.answer;
import static io.headroom.web.testing.SmallMarket.sized;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegisterOfPlantTest extends EmptyMarket {
    @Test
    void staffSearchThePlantAndAnOwnerSeesOnlyItsOwn() {
        String unit = "/units/" + market.unit(PARTICIPANT, "GT", "D1", TURBINE, "MPRN 4411");
        market.unit(PARTICIPANT2, "FARM", "N1", WIND, null);
        long auction = open(2032, 4);
        win(auction, market.apply(auction, "GT", 1, sized("100", "100")));
        alder.open("/auctions/" + open(2033, 4) + "/applications")
                .press("Start afresh")
                .ok();

        assertThat(regulator.open("/plant?search=4411").rows("Plant"))
                .singleElement()
                .asString()
                .startsWith("GT")
                .endsWith("|Node D1 (D1)|100.000");
        assertThat(operator.open("/plant/companies?search=2")
                        .follow("PARTICIPANT2")
                        .rows("Plant"))
                .singleElement()
                .asString()
                .startsWith("FARM");
        for (User reader : List.of(operator, alder)) {
            assertThat(reader.open(unit).text())
                    .contains("PARTICIPANT Power", "its node is in Dublin", "A final decision");
            assertThat(reader.open(unit).rows("Awards"))
                    .containsExactly("T-4 2032/33|2032/33|Existing|Node D1 (D1)|Awarded|88.000");
        }
        assertThat(operator.open(unit).rows("Applications")).as("no drafts").hasSize(1);
        assertThat(birch.open(unit).status()).isEqualTo(404);
    }

    @Test
    void theOperatorCorrectsASizeWithAReason() {
        String unit = "/units/" + market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        Screen form = operator.open(unit).follow("Confirm or correct").fill("mw", "-1", "reason", "A test");
        assertThat(form.press("Confirm").errorAt("mw")).contains("negative");
        Screen stale = operator.open(form.path()).fill("mw", "90", "reason", "A guess");
        form.fill("mw", "100").press("Confirm").ok();

        assertThat(stale.press("Confirm").text()).contains("Now saved: 100");
        assertThat(alder.open("/auctions/" + open(2032, 4) + "/applications")
                        .press("Start for")
                        .follow("GT")
                        .value("existing.mw"))
                .isEqualTo("100");
    }

    @Test
    void aMoveWaitsForTheOperatorAndTakesTheAwardsWithIt() {
        String unit = dublinWinner();

        Screen asked = alder.open(unit)
                .follow("Change the unit")
                .fill("node", "Node N1")
                .press("Save");

        assertThat(asked.text())
                .contains(
                        "is waiting for the System Operators",
                        "88.000 MW a year, would move with it from Dublin to North");
        assertThat(awardedByArea(open(2032, 1), 1)).containsExactlyInAnyOrder("Dublin 88.000", "North 0.000");
        operator.open("/")
                .follow("Rule on a change to GT")
                .fill("reason", "It has moved")
                .press("Approve")
                .ok();
        assertThat(awardedByArea(open(2032, 2), 1)).containsExactlyInAnyOrder("Dublin 0.000", "North 88.000");
        assertThat(alder.open(unit).text()).contains("now count at Node N1").doesNotContain("is waiting");
    }

    @Test
    void anApplicationUsesTheRequestedNodeAndAcceptingItApprovesTheMove() {
        String unit = dublinWinner();
        JsonNode answer = alder.call("PUT", "/api/v1/units/GT", """
                {"name": "GT", "kind": "GENERATOR", "node": "N1", "currency": "EUR", "technologyClass": "Gas Turbine", "combustion": true, "variable": false}""").json();
        assertThat(answer.path("waitingForOperator"))
                .singleElement()
                .extracting(row -> row.path("inForce").asText())
                .isEqualTo("Node D1 (D1)");
        assertThat(answer.path("connectionPoint").asText()).isEqualTo("P1");
        long auction = open(2032, 1);
        long application = market.apply(auction, "GT", 1, sized("100", "100"));
        assertThat(operator.open("/queue/" + application).text())
                .contains("Awards of up to 88.000 MW a year would move from Dublin to North");

        toOffers(auction);

        assertThat(awardedByArea(auction, 2)).containsExactlyInAnyOrder("Dublin 0.000", "North 88.000");
        assertThat(alder.open(unit).text()).doesNotContain("is waiting");
    }

    @Test
    void aUnitCannotLeaveTheAreasInWhichAnOpenAuctionQualifiedIt() {
        String unit = dublinWinner();
        long auction = open(2033, 4);
        market.apply(auction, "GT", 1, sized("100", "100"));
        toOffers(auction);

        market.unit(PARTICIPANT, "GT", "N1", TURBINE, "P1");
        assertThat(operator.open(unit).text())
                .contains("It cannot be approved now", "qualified in other areas in T-4 2033/34");
        assertThat(staff.approveChange("GT").attempt()).isFalse();
        assertThat(staff.accept(market.apply(open(2034, 4), "GT", 1, sized("100", "100")))
                        .attempt())
                .isFalse();

        market.unit(PARTICIPANT, "GT", "D2", TURBINE, "P1");
        assertThat(staff.approveChange("GT").attempt()).isTrue();
    }

    @Test
    void anUploadSaysThatAChangeWillWaitAndARefusalRestoresTheGenerators() {
        String unit = "/units/"
                + market.unit(
                        PARTICIPANT,
                        "AGU",
                        "D1",
                        Technology.NONE,
                        null,
                        generator("One", "P1"),
                        generator("Two", null));
        long auction = open(2032, 4);
        market.apply(auction, "AGU", 1, sized("10", "10"));
        toOffers(auction);
        assertThat(alder.open("/units/upload")
                        .upload("Preview", "Unit ID,Generator or site,Combustion\nAGU,Two,No\n")
                        .text())
                .contains("This will wait for the System Operators");

        // A new name for the same meter point is no change of plant.
        market.unit(PARTICIPANT, "AGU", "D1", Technology.NONE, null, generator("First", "P1"), generator("Two", null));
        assertThat(operator.open(unit).text()).doesNotContain("is waiting");
        market.unit(
                PARTICIPANT, "AGU", "D1", Technology.NONE, null, generator("First", "P1"), generator("Three", null));
        operator.open(unit).fill("reason", "Three is not built").press("Refuse").ok();

        assertThat(alder.open(unit).rows("Parts of the unit"))
                .extracting(row -> row.split("\\|", -1)[0] + " " + row.split("\\|", -1)[2])
                .containsExactly("First 10.000", "Two 10.000");
    }

    @Test
    void aSiteKeepsItsSizeWhenItMovesAndAUnitItsHistoryWhenItIsCombined() {
        Component.Details mill = new Component.Details("Mill", "M1", Technology.NONE);
        market.unit(PARTICIPANT, "DSU1", "D1", DEMAND, null, mill);
        market.confirm("DSU1", "5");
        market.unit(PARTICIPANT, "DSU1", "D1", DEMAND, null);
        String second = "/units/" + market.unit(PARTICIPANT, "DSU2", "D1", DEMAND, null, mill);
        assertThat(alder.open(second).rows("Parts of the unit").get(1)).startsWith("Mill|M1 Was in DSU1|5.000");

        String turbine = dublinWinner();
        market.unit(PARTICIPANT, "FARM", "D1", WIND, null);
        alder.open("/units/combine")
                .fill("units", "GT", "units", "FARM", "code", "BOTH", "name", "Both")
                .press("Combine")
                .ok();
        long application = market.apply(open(2033, 4), "BOTH", 1, sized("90", "90"));

        assertThat(operator.open("/queue/" + application).text())
                .contains("Since T-4 2032/33", "the register of plant has 100.000 MW");
        assertThat(operator.open(turbine).rows("Applications")).hasSize(2);
        assertThat(operator.open(turbine).rows("Awards")).hasSize(1);
    }

    @Test
    void onlyAUnitThatWasNeverUsedCanBeDeleted() {
        String used = dublinWinner();
        String typo = "/units/"
                + market.unit(
                        PARTICIPANT, "TYPO", "D1", DEMAND, null, new Component.Details("Mill", null, Technology.NONE));
        alder.open("/auctions/" + open(2033, 4) + "/applications")
                .press("Start for TYPO")
                .follow("Evidence")
                .fill("kind", "Connection")
                .upload("Attach", "offer.pdf", Documents.PDF)
                .ok();

        assertThat(alder.forge(used + "/delete", Map.of()).problems())
                .singleElement()
                .asString()
                .contains("stays on the record");
        assertThat(alder.open(typo).follow("Delete it").press("Delete").ok().rows("Units"))
                .hasSize(1);
        assertThat(query("select id from small.stored_file")).isEmpty();
        market.unit(PARTICIPANT2, "TYPO", "N1", WIND, null);
    }

    private String dublinWinner() {
        long id = market.unit(PARTICIPANT, "GT", "D1", TURBINE, "P1");
        long auction = open(2032, 4);
        win(auction, market.apply(auction, "GT", 1, sized("100", "100")));
        return "/units/" + id;
    }

    private List<String> awardedByArea(long auction, int version) {
        return operator.get("/api/v1/auctions/" + auction + "/packs/initial/" + version)
                .json()
                .path("areas")
                .valueStream()
                .map(area -> area.path("name").asText() + " "
                        + area.path("awardedMw").decimalValue())
                .toList();
    }

    private static Component.Details generator(String name, String meterPoint) {
        return new Component.Details(name, meterPoint, TURBINE);
    }
}
