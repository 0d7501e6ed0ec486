package io.headroom.web.delivery.opening;

import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.sized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.auction.OfferLimits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.headroom.web.testing.Workbooks;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OpeningPositionTest extends EmptyMarket {
    private static final String UNITS = """
            Unit ID|Generator or site|Company|Kind|Technology Class|Combustion|Variable|Node|Currency|Commissioned MW
            OLD||Hazel|GU|Gas Turbine|Yes|No|N1|GBP|100
            HALF||participant power|GU|gas turbine|Yes|No|D1|EUR|60
            FARM|Mast|Hazel||Wind|No|Yes|X9|EUR|10""";
    private static final String AWARD_HEADS =
            "Unit ID|Auction|Capacity|First Capacity Year|Years|De-rated MW|Price|Delivery|Delivered MW|Long Stop Date\n";
    private static final String AWARDS = AWARD_HEADS + """
            OLD|Past|Existing|2031/32|1|88|40000|||
            HALF|Past|New|2031/32|2|88|90000|Partly delivered|52.8|31/03/2033
            FARM|Past|New|2031/32|2|1|90000|Delivered||""";

    @Test
    void oneWorkbookFillsTheRegisterAndTheSameAgainChangesNothing() {
        long auction = open(2031, 1);
        Screen preview = preview(whole());
        assertThat(preview.rows("Totals to reconcile"))
                .containsExactly(
                        "2031/32|88.000|1.000|88.000|177.000|89.000|177.000",
                        "2032/33|88.000|1.000|0.000|89.000|89.000|89.000");
        assertThat(operator.open("/register").text()).contains("The register is empty");

        preview.press("Confirm").ok();

        assertThat(new User(site, null).open("/register?year=2031/32").text())
                .contains(
                        "3 entries, for 177.000 MW",
                        "Past (imported)",
                        "£40,000.00",
                        "Minimum Completion",
                        "Delivered");
        assertThat(alder.get("/api/v1/register?search=half")
                        .at("/items/0/imported", "/items/0/auctionId", "/items/0/company"))
                .isEqualTo("true 0 PARTICIPANT Power");
        assertThat(operator.open("/").text()).contains("Reissue the Initial Auction Information Pack for T-1 2031/32");
        assertThat(preview(whole()).text()).contains("There is nothing to save");
        // It is assessed on what is built: 60 × 0.88 = 52.8 of 88. So only 35.2 MW of a 100 MW plant can be netted as
        // new.
        assertThat(alder.open("/delivery").follow("HALF").text())
                .contains("Opening position", "60% delivered", "Thu 31 March 2033 at 23:00");
        prepare(auction);
        long again = market.apply(auction, "HALF", 1, sized("60", "100"));
        toOffers(auction);
        assertThat(market.offering(again).hasCapacity()).isFalse();
    }

    @Test
    void aWorkbookWithFaultsNamesEachAndSavesNothing() {
        Screen preview = preview(Map.of(
                "Units",
                UNITS,
                "Auctions",
                "Auction|Held on\nPast|01/03/2027\nLater|01/03/2099",
                "Awards",
                AWARD_HEADS + """
                NOBODY|Past|Existing|2031/32|1|88|40000|||
                OLD|Other|Existing|2031/32|1|88|40000|||
                OLD|Past|New|2031/32|1|88|40000|||
                HALF|Past|New|2031/32|1|88|40000|Partly delivered|99|""",
                "Rates",
                "Auction|Security|Termination rate\nPast|1|1"));

        assertThat(String.join("\n", preview.rows("Faults")))
                .contains(
                        "sheet Units, row 4, column H (Node)",
                        "sheet Auctions, row 3, column B (Held on)|A past auction cannot be held after today",
                        "sheet Awards, row 2, column A (Unit ID)|It is not registered",
                        "sheet Awards, row 3, column B (Auction)|It is not on the sheet Auctions",
                        "sheet Awards, row 4, column H (Delivery)|It is empty",
                        "row 5, column I (Delivered MW)|It must be above 0 and below the 88.000 MW",
                        "column B (Security)|It is not one of the columns of Rates");
        assertThat(preview.html().select("button[value=confirm]")).isEmpty();
    }

    @Test
    void anAwardWithOtherTermsIsNotAddedBesideItself() {
        preview(whole()).press("Confirm").ok();

        assertThat(preview(Map.of("Awards", AWARD_HEADS + "OLD|Past|Existing|2031/32|1|87|40000|||"))
                        .rows("Faults"))
                .singleElement()
                .asString()
                .contains("was imported with other terms");
        assertThat(preview(Map.of(
                                "Auctions",
                                "Auction|Held on\nRenamed|2027-03-01",
                                "Awards",
                                AWARD_HEADS + "HALF|Renamed|New|2031/32|2|88|90000|Not delivered||"))
                        .text())
                .contains("It may be entered twice");
        assertThat(preview(Map.of("Qualified", "Auction|Unit ID|Total MW|Gross total MW\nPast|OLD|0|0"))
                        .text())
                .contains("more than the 0.000 MW that it qualified for");
        assertThatThrownBy(() -> market.earlierAward("OLD", "N1", 2031, "88"))
                .hasMessageContaining("already has an imported award");
    }

    @Test
    void anEarlierAwardIsCompletedOnceAndNettedByItsDeliveryState() {
        market.unit(PARTICIPANT, "GT", "D1", TURBINE, null);
        market.earlierAward("GT", "D1", 2031, "41");
        assertThat(operator.open("/opening-position")
                        .upload("Preview", "template.xlsx", operator.download("/opening-position.xlsx"))
                        .text())
                .contains("it stays an earlier award");

        preview(Map.of(
                        "Auctions",
                        "Auction|Held on\nPast|2027-03-01",
                        "Awards",
                        AWARD_HEADS + "GT|Past|New|2031/32|1|41|90000|Not delivered||"))
                .press("Confirm")
                .ok();

        assertThat(operator.open("/awards").text()).contains("None has been entered");
        assertThat(alder.open("/delivery")
                        .follow("GT")
                        .follow("Past (imported)")
                        .text())
                .contains("must first import the rates");
        // 100 MW de-rates to 88 and 150 MW to 129. The undelivered 41 MW come off the extension, not off what is built.
        long auction = open(2031, 1);
        long application = market.apply(auction, "GT", 1, sized("100", "150"));
        toOffers(auction);
        assertThat(market.offering(application).limits())
                .extracting(OfferLimits::netExisting, OfferLimits::netNew)
                .containsExactly(Megawatts.of("88"), Megawatts.ZERO);
    }

    @Test
    void aDateThatTheSpreadsheetStoredAsOneIsRead() {
        byte[] book = Workbooks.of(workbook -> {
            Worksheet sheet = Workbooks.sheet(workbook, "Auctions", "Auction|Held on\nPast");
            sheet.value(1, 1, LocalDate.of(2027, 3, 1));
            sheet.style(1, 1).format("dd/mm/yyyy").set();
        });

        assertThat(operator.open("/opening-position")
                        .upload("Preview", "past.xlsx", book)
                        .text())
                .contains("Held on Mon 1 March 2027");
    }

    private static Map<String, String> whole() {
        return Map.of(
                "Nodes",
                "Node|Node name\nX9|Far Hill",
                "Units",
                UNITS,
                "Auctions",
                "Auction|Held on\nPast|01/03/2027",
                "Awards",
                AWARDS,
                "Qualified",
                "Auction|Unit ID|Total MW|Gross total MW\nPast|HALF|100|88",
                "Curves",
                "Auction|Technology Class|Up to MW|Factor\nPast|Gas Turbine||0.88",
                "Rates",
                "Auction|From|Security rate|Termination rate\nPast||10000|10000");
    }

    private Screen preview(Map<String, String> sheets) {
        return operator.open("/opening-position")
                .upload(
                        "Preview",
                        "opening.xlsx",
                        Workbooks.of(
                                workbook -> sheets.forEach((name, table) -> Workbooks.sheet(workbook, name, table))));
    }
}
