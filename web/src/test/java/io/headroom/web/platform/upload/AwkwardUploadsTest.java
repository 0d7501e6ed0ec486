package io.headroom.web.platform.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Spreadsheets as people make them, previewed on the demo's market. */
@QuarkusTest
class AwkwardUploadsTest extends Market {
    private static final Path FILES = Path.of("src/test/resources/files");
    private static final String PLAN = "What it would do";
    private static final String SITES =
            "Unit ID,Generator or site,Meter point,Existing MW,Existing on time hours,Existing ARHL factor,Firm access MW\n";

    static Stream<Arguments> files() throws IOException {
        return Files.readAllLines(FILES.resolve("uploads.tsv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void eachSampleGivesItsRightResult(String file, String upload, String said) throws IOException {
        if (upload.startsWith("/nodes")
                && operator.open("/nodes?search=01021").rows("Nodes").isEmpty()) {
            operator.open(upload)
                    .upload("Preview", Files.readString(FILES.resolve("ref-nodes.csv")))
                    .press("Confirm 1")
                    .ok();
        }
        // The demo's years follow the calendar, and the tests' clock is a year on from the sample's.
        byte[] content = file.equals("A6-award-footnote-mark.csv")
                ? Files.readString(FILES.resolve(file))
                        .replace("2026/27", "2027/28")
                        .getBytes(UTF_8)
                : Files.readAllBytes(FILES.resolve(file));
        Screen start = (upload.contains("curves") ? regulator : upload.matches("/(nodes|awards)/.*") ? operator : alder)
                .open(upload);

        assertThat((upload.contains("applications") ? start.fill("then", "Only") : start)
                        .upload("Preview", file, content)
                        .text())
                .contains(said.split(" & ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "/nodes,Nodes",
        "/awards,Earlier awards",
        "/units,Units",
        "/auctions/3/applications,Your applications",
        "/auctions/2/offers,Your offers"
    })
    void everyListsOwnExportUploadsWithNoChange(String path, String list) {
        User user = path.matches("/nodes|/awards") ? operator : alder;
        for (String format : List.of("csv", "xlsx")) {
            Screen start = user.open(path + "/upload");
            byte[] export = user.download(path + "?export=" + format + "&list=" + list.replace(' ', '+'));

            assertThat((path.contains("applications") ? start.fill("then", "Submit") : start)
                            .upload("Preview", "list." + format, export)
                            .text())
                    .contains("There is nothing to save");
        }
    }

    @Test
    void theManualsUntidyExampleIsReadAsMeant() throws IOException {
        Screen preview = submitting("/auctions/3/applications/upload")
                .upload("Preview", Files.readString(Path.of("../docs/examples/untidy-application.csv")));

        // 40 MW × the demo's 0.299 for four hours.
        assertThat(preview.rows(PLAN)).singleElement().asString().contains("GU_DEMO03", "|40|4|40|11.960");
        assertThat(preview.html().select("#warnings li")).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/auctions/2/offers|Prices per month/Unit,MW,Price,Flexible/GU_DEMO01,341.88,4000,Y|must be in whole euro",
                "/auctions/2/offers|Monthly prices/Unit,MW,Price,Flexible/GU_DEMO01,341.88,4000,Y|must be in whole euro",
                "/auctions/2/offers|Unit,MW,Price,Flexible,Ccy/GU_DEMO01,341.88,40000,Y,GBP|must be in euro",
                "/auctions/2/offers|Cumulative quantities/Unit,MW,Price,Flexible/GU_DEMO01,341.88,40000,Y|not a running total",
                "/auctions/2/offers|Unit,Name,MW,Price,Flexible/GU_DEMO01,Heron Point Peaker,341.88,40000,Y|This is the name of GU_DEMO02",
                "/units|Unit ID,Generator or site,Combustion/DSU_DEMO06,Harbour Coldstore,No|the listed Harbour Cold Store?",
                "/units|Unit ID,Name/GU_DEM001,Estuary|the listed GU_DEMO01?",
                "/units|Unit ID,Name,Kind,Class,Combustion,Variable,Node,Currency/GU_TWIN,Heron Point Peaker,GU,Wind,N,Y,R01,EUR|GU_DEMO02 also has the name"
            })
    void whatCouldBeMisreadIsRaised(String list, String file, String said) {
        assertThat(alder.open(list + "/upload")
                        .upload("Preview", file.replace('/', '\n'))
                        .text())
                .contains(said);
    }

    @Test
    void aPriceThatLooksLikeOnePerKilowattIsQuestioned() {
        assertThat(alder.open("/auctions/2/offers/upload")
                        .upload(
                                "Preview",
                                "Unit,MW,Price,Flexible,Years\nGU_DEMO01,341.88,46.15,Yes,0\nGU_DEMO01,0,0,-,0")
                        .rows("Warnings"))
                .singleElement()
                .asString()
                .endsWith("If you meant that per kW, the price is €46,150.00.");
    }

    @Test
    void oneSiteIsCorrectedByItsMeterPointWithoutTheOthers() {
        String unit = withSites();
        String upload = openAuction() + "/applications/upload";
        submitting(upload)
                .upload("Preview", SITES + "X,,,30,8,1,30\nX,Mill,,10,,,\nX,Dairy,,20,,,".replace("X", unit))
                .press("Confirm 1")
                .ok();

        Screen preview = submitting(upload).upload("Preview", "Unit ID,MPRN,Existing MW\n" + unit + ",712345,12");
        assertThat(preview.text())
                .contains(
                        "1 application will be submitted again",
                        "712345 is read as the registered 0712345",
                        "2 of its 3 rows");
        assertThat(preview.rows(PLAN)).hasSize(2).last().asString().contains("Mill", "12 was 10");
        preview.press("Confirm 1").ok();

        assertThat(Documents.text(alder.download(upload + ".xlsx")))
                .containsPattern("Mill\\|[^|]*\\|12\\|")
                .containsPattern("Dairy\\|[^|]*\\|20\\|");
        assertThat(submitting(upload)
                        .upload("Preview", SITES + unit + ",Dairy,0712345,5,,,")
                        .rows("Faults"))
                .anyMatch(fault -> fault.contains("It is registered for Mill, and not for Dairy"));
    }

    @Test
    void aSiteIsRenamedByItsMeterPoint() {
        Screen preview = alder.open("/units/upload")
                .upload("Preview", "Unit ID,Site,Meter point\n" + withSites() + ",Flour Mill,712345");

        assertThat(preview.text()).contains("1 site will be changed. Nothing has been saved yet.");
        assertThat(preview.rows(PLAN)).last().asString().contains("Flour Mill was Mill", "|0712345");
    }

    @Test
    void anUnchangedTemplateSubmitsNoDraftUntilTheUserChoosesIt() {
        String auction = openAuction();
        String upload = auction + "/applications/upload";
        checked(alder, auction, turbine(alder), "1500");
        String unfinished = turbine(alder);
        start(alder, auction, unfinished)
                .follow(unfinished)
                .fill("holding", "New", "total.mw", "80")
                .press("Save and come back")
                .ok();

        Screen preview = submitting(upload).upload("Preview", "template.xlsx", alder.download(upload + ".xlsx"));
        assertThat(preview.text())
                .contains(
                        "There is nothing to save",
                        "1 unchanged draft will be left unsubmitted",
                        "1 unfinished draft will be left unchanged");

        assertThat(preview.press("Also submit 1 unchanged draft")
                        .press("Confirm 1")
                        .ok()
                        .rows("Your applications"))
                .filteredOn(row -> row.contains("|Submitted|"))
                .hasSize(1);
    }

    private String withSites() {
        String unit = uniqueName().toUpperCase(Locale.ROOT);
        Screen preview = alder.open("/units/upload").upload("Preview", """
                Unit ID,Generator or site,Kind,Technology Class,Combustion,Node,Currency,Meter point
                X,,DSU,Demand Side Unit,,R01,EUR,
                X,Mill,,,No,,,0712345
                X,Dairy,,,No,,,0798765
                """.replace("X", unit));
        assertThat(preview.text()).contains("1 unit and 2 sites will be added.");
        assertThat(preview.press("Confirm 1").ok().text()).contains("1 unit and 2 sites were added.");
        return unit;
    }

    private Screen submitting(String upload) {
        return alder.open(upload).fill("then", "Submit");
    }
}
