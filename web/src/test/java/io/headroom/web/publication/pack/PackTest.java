package io.headroom.web.publication.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.auction.Supervisor;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PackTest extends Market {
    private static final String AREA = "=Dún Laoghaire & Őr <b>";

    @Test
    void everyFormOfAPackHasTheSameFigures() throws IOException, NoSuchAlgorithmException {
        String auction = draftAuction();
        // Band n of 70 has a factor of 0.900 − 0.003 × n.
        List<BigDecimal> factors = IntStream.rangeClosed(1, 70)
                .mapToObj(band -> BigDecimal.valueOf(900 - 3L * band, 3))
                .toList();
        String file = IntStream.range(0, 70)
                .mapToObj(i -> "Gas Turbine," + (i == 69 ? "" : 10 * (i + 1)) + "," + factors.get(i))
                .collect(Collectors.joining("\n", "class,up_to_mw,factor\n", ""));
        regulator
                .open(auction + "/parameters/draft/curves/upload")
                .upload("Preview", file)
                .press("Confirm")
                .follow("Continue")
                .press("Publish")
                .ok();
        operator.open(auction + "/areas/new")
                .fill("name", AREA, "minimumMw", "0", "maximumMw", "10", "pasted", "D01")
                .press("Save")
                .ok();
        String path = operator.open(auction + "/packs/initial/next")
                .press("Publish")
                .ok()
                .path();
        User visitor = new User(site, null);

        byte[] bytes = visitor.download("/api/v1" + path);
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        JsonNode json = Json.parse(new String(bytes, UTF_8));
        assertThat(json.at("/pack/curves/0/bands").findValues("factor"))
                .extracting(JsonNode::decimalValue)
                .usingElementComparator(BigDecimal::compareTo)
                .isEqualTo(factors);
        assertThat(json.at("/terms/auctionPriceCap").decimalValue()).isEqualByComparingTo("165000");
        assertThat(json.at("/areas/0/name").asText()).isEqualTo(AREA);

        Screen page = visitor.open(path);
        assertThat(page.html()
                        .select("[aria-label=Factors: Gas Turbine] td:eq(1)")
                        .eachText())
                .isEqualTo(factors.stream().map(BigDecimal::toPlainString).toList());
        assertThat(page.text())
                .contains(
                        digest,
                        AREA,
                        "Auction Price Cap (€) 165,000.00",
                        "Applications close Mon 25 January 2027 at 17:00");

        try (PDDocument pdf = Loader.loadPDF(visitor.download(path + "/pack.pdf"))) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            String text = stripper.getText(pdf);
            assertThat(text)
                    .containsSubsequence(IntStream.range(1, 69)
                            .mapToObj(i -> "Above " + 10 * i + " up to " + 10 * (i + 1) + " " + factors.get(i))
                            .toList())
                    .contains(
                            digest,
                            AREA,
                            "Auction Price Cap (€) 165,000.00",
                            "Applications close Mon 25 January 2027 at 17:00",
                            "Page 2 of " + pdf.getNumberOfPages(),
                            "Above 690 0.690");
            assertThat(text.lines().filter("Initial Capacity (MW) Gas Turbine"::equals))
                    .as("the header repeats on each page of the table")
                    .hasSizeGreaterThan(1);
        }

        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(visitor.download(path + "/pack.xlsx")))) {
            assertThat(column(workbook, "Factors Gas Turbine", 1))
                    .extracting(Cell::asNumber)
                    .usingElementComparator(BigDecimal::compareTo)
                    .isEqualTo(factors);
            assertThat(column(workbook, "Requirement, caps and rates", 1).get(1).asNumber())
                    .isEqualByComparingTo("165000");
            assertThat(column(workbook, "Timetable", 1).get(2).asDate())
                    .isEqualTo(LocalDateTime.of(2027, 1, 25, 17, 0));
            assertThat(column(workbook, "About", 1)).extracting(Cell::asString).contains(digest);
            assertThat(column(workbook, "Constraint areas", 0))
                    .extracting(Cell::getType, Cell::asString)
                    .containsExactly(tuple(CellType.STRING, AREA));
        }
    }

    @Test
    void aPacksDeRatingIsAnInputOfCalc() {
        ObjectNode input = (ObjectNode) Json.parse("""
                {"units": [{"id": "A", "kind": "DEMAND_SIDE", "technologyClass": "Demand Side Unit", "total": {"mw": 10, "maxOnTimeHours": 4}, "nominatedNewMw": 9}]}""");
        input.set(
                "pack",
                Json.parse(new String(alder.download("/api/v1/auctions/1/packs/initial/1"), UTF_8))
                        .path("pack"));
        // Four hours takes the storage curve's 0.3.
        assertThat(CalculationKind.QUALIFICATION
                        .run(input, Supervisor.NONE)
                        .json()
                        .at("/units/0/grossNewMw")
                        .decimalValue())
                .isEqualByComparingTo("3");
    }

    @Test
    void applicationsOpenOnlyOnTheInitialPack() {
        String auction = draftAuction();
        assertThat(operator.open(auction + "/packs/initial/next").text())
                .contains("The published parameters (D.3.1.2) The Regulatory Authorities");
        regulator.open(auction + "/parameters/draft").press("Publish").ok();
        assertThat(alder.forge(auction + "/applications/1", Map.of()).text())
                .contains("cannot open until the Initial Auction Information Pack is published");
        Screen refused = operator.open(auction + "/packs/initial/next").press("Publish");
        assertThat(refused.errorAt("withoutAreas"))
                .isEqualTo("Define the areas, or confirm that this auction has none");
        refused.fill("withoutAreas", "This").press("Publish").ok();
        assertThat(alder.open(auction).text()).contains("Taking applications");
    }

    @Test
    void aReissueNeedsAReasonAndLeavesTheLastVersionAsItWas() {
        String auction = openAuction();
        byte[] first = alder.download("/api/v1" + auction + "/packs/initial/1");
        assertThat(operator.open(auction + "/packs/initial/next").text()).contains("nothing to reissue");
        operator.open(auction + "/areas")
                .follow("Greater Dublin")
                .fill("search", "Foothills")
                .press("Clear all")
                .press("Save")
                .ok();
        Screen refused = amendBands(auction).press("Publish");
        assertThat(refused.errorAt("reason")).isEqualTo("Enter the reason for the reissue");
        Screen second =
                refused.fill("reason", "Two corrections").press("Publish").ok();
        assertThat(second.html().select("[aria-label=Differences] tbody tr").eachText())
                .containsExactly(
                        "Annual Run Hours Limit (ARHL) bands Up to 1,500 hours 0.43 0.5",
                        "Constraint areas Greater Dublin: Nodes 4 3",
                        "Nodes Greater Dublin: nodes in only one version Foothills (D04) None");
        assertThat(alder.download("/api/v1" + auction + "/packs/initial/1")).isEqualTo(first);
        assertThat(alder.open(auction + "/packs/initial/1").text()).contains("has been replaced", "Up to 1,500 0.43");
    }

    /** The cells under a worksheet's header. */
    private static List<Cell> column(ReadableWorkbook workbook, String name, int column) throws IOException {
        List<Row> rows = workbook.getSheets()
                .filter(sheet -> sheet.getName().endsWith(name))
                .findFirst()
                .orElseThrow()
                .read();
        return rows.stream()
                .filter(row -> row.getRowNum() > 4)
                .map(row -> row.getCell(column))
                .toList();
    }
}
