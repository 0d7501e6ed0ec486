package io.headroom.web.platform.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Bidding;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Screen;
import io.headroom.web.testing.User;
import io.headroom.web.testing.Workbooks;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UploadTest extends Bidding {
    private static final String UNITS =
            "Unit ID,Generator or site,Name,Kind,Technology Class,Combustion,Variable,Node,Currency\n";
    private static final String PLAN = "What it would do";

    @Test
    void everyTemplateComesBackWithNoChange() {
        Map<String, User> uploads = Map.of(
                "/nodes/upload",
                operator,
                "/awards/upload",
                operator,
                "/units/upload",
                alder,
                draftAuction() + "/parameters/draft/curves/upload",
                regulator);
        uploads.forEach((path, user) -> assertThat(
                        preview(user.open(path), user.download(path + ".xlsx")).text())
                .as(path)
                .contains("There is nothing to save.", "will be left unchanged"));
    }

    /** The file is the template of units, with its rows typed in and saved by LibreOffice Calc 7.4. */
    @Test
    void aTemplateSavedByLibreOfficeLoads() throws IOException {
        assertThat(preview(
                                alder.open("/units/upload"),
                                Files.readAllBytes(Path.of("src/test/resources/libreoffice.xlsx")))
                        .text())
                .contains("1 unit will be added", "GU_RESAVED", "Cnoc Mór", "Gas Turbine");
    }

    @Test
    void nothingIsSavedBeforeConfirmingOrBesideAFaultAndAgainAddsNothing() {
        String name = uniqueName();
        String good = UNITS
                + "%1$sA,,%1$s A,GU,Gas Turbine,Y,N,R01,€\n%1$sB,,%1$s B,AGU,,,,Heron Point,EUR\n%1$sB,Engine,,,Wind,N,Y,,\n"
                        .formatted(name);

        Screen faulty = alder.open("/units/upload")
                .upload(
                        "Preview",
                        good + "GU_DEMO51,,Theirs,GU,Wind,N,Y,R01,EUR\n" + name + "C,,C,GU,Wind,N,Y,Nowhere,\n");
        assertThat(faulty.rows("Faults"))
                .containsExactly(
                        "row 5, column A (Unit ID)|The ID GU_DEMO51 is already registered, and is not that of one of your units",
                        "row 6, column I (Currency)|It is empty",
                        "row 6, column H (Node)|\"Nowhere\" is not in the list");
        faulty.html()
                .select("button:contains(Preview again)")
                .attr("name", "button")
                .val("confirm");
        assertThat(faulty.press("Preview again").status()).isEqualTo(409);
        Screen preview = alder.open("/units/upload").upload("Preview", good);
        assertThat(alder.open("/units").text()).doesNotContain(name);

        assertThat(preview.press("Confirm 2 changes").ok().text()).contains(name + " A", name + " B");
        assertThat(preview.press("Confirm").text())
                .contains("Everything in this file is already saved", "2 units and 1 generator will be left unchanged");
    }

    @Test
    void aRowThatFailsAsItIsSavedTakesTheOthersWithIt() {
        String name = uniqueName();
        execute("create function refuse() returns trigger language plpgsql as 'begin raise exception ''refused''; end';"
                + "create trigger refuse before insert on node for each row when (new.code = '" + name
                + "-12') execute function refuse()");
        Screen preview = operator.open("/nodes/upload")
                .upload(
                        "Preview",
                        IntStream.rangeClosed(1, 12)
                                .mapToObj(row -> name + "-" + row + ",Station")
                                .collect(Collectors.joining("\n", "Number,Name\n", "")));

        assertThat(preview.press("Confirm 12").status()).isEqualTo(500);
        assertThat(query("select code from node where code like '" + name + "%'"))
                .isEmpty();
    }

    @Test
    void columnsAndClassesWithOtherNamesAreMatchedOnScreen() {
        String name = uniqueName();
        Screen asked = alder.open("/units/upload")
                .fill("pasted", "Plant\tTech\tFuel\n" + name + "\tGTUR\tGAS")
                .press("Preview");
        assertThat(asked.rows("Faults"))
                .containsExactly(
                        "column Unit ID|The file has no such column",
                        "row 1, column B (Tech)|The heading looks like Technology Class. Say whether it is that column");

        Screen words = asked.fill(
                        "column.name",
                        "Plant",
                        "column.technologyclass",
                        "Tech",
                        "column.combustion",
                        "Fuel",
                        "same.variable",
                        "No",
                        "same.kind",
                        "Generator",
                        "same.node",
                        "Heron",
                        "same.currency",
                        "Euro")
                .press("Preview again");
        assertThat(words.html().select("[aria-label='Names to match'] tbody th").eachText())
                .containsExactly("GAS", "GTUR");
        List<String> fields = words.html().select("select[name^=means]").eachAttr("name");

        words.fill(fields.get(0), "Yes", fields.get(1), "Gas Turbine")
                .press("Preview again")
                .press("Confirm 1 change")
                .ok();
        assertThat(alder.open("/units").follow(name).text()).contains("Gas Turbine", "ombustion", "Heron Point");
    }

    @Test
    void applicationsWithGeneratorsSitesAndPeriodsShowTheirFiguresAndRoundTrip() {
        String name = uniqueName();
        String upload = openAuction() + "/applications/upload";
        alder.open("/units/upload")
                .upload("Preview", UNITS + """
                XG,,XG,GU,Gas Turbine,Y,N,R01,EUR
                XA,One,XA,AGU,Gas Turbine,Y,N,R01,EUR
                XA,Two,,,Gas Turbine,Y,N,,
                XD,,XD,DSU,Demand Side Unit,,,R01,EUR
                XD,Mill,,,,Y,,,
                """.replace("X", name))
                .press("Confirm 3")
                .ok();
        String answers = """
                Unit ID;Generator or site;Existing MW;Existing on time hours;Existing run-hour limit;Existing ARHL factor;Total MW;Total run-hour limit;Firm access MW;Duration years
                XG;;;;;;100 MW;1 000 for 5 years, then 10000 over 5 years;0;10
                XA;One;50;;None;;;;50;
                XA;Two;;;;;50;500;0;1
                XD;;0,5;8;;1;;;0,5;
                XD;Mill;0,5;;2000;;;;;
                """.replace("X", name);

        assertThat(alder.open(upload).upload("Preview", answers).errorAt("then"))
                .contains("What should confirming do");
        assertThat(submitting(upload)
                        .upload("Preview", answers.replaceAll(".*Two.*\n", "").replace(";100 MW", ";-1"))
                        .rows("Faults"))
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .startsWith("row 2, column G (Total MW)|")
                                .contains("negative"),
                        fault -> assertThat(fault).startsWith("row 3|").contains("also needs a row for Two"));
        Screen preview = submitting(upload).upload("Preview", answers);
        // The periods average 1,500 hours: 100 × 0.892 × 0.43. Then 50 × 0.904 × (1 + 0.14).
        assertThat(preview.rows(PLAN))
                .as(preview.text())
                .filteredOn(row -> !row.endsWith("|"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("2|Submit|").endsWith("|38.356"),
                        row -> assertThat(row).endsWith("|51.528"),
                        row -> assertThat(row).startsWith("5|Submit|"));
        assertThat(preview.press("Confirm 3").ok().rows("Your applications"))
                .filteredOn(row -> row.contains("|Submitted|"))
                .hasSize(3);

        byte[] template = alder.download(upload + ".xlsx");
        assertThat(Documents.text(template)).contains("1000 for 5 years; 10000 over 5 years");
        assertThat(preview(submitting(upload), template).text())
                .contains("There is nothing to save", "3 applications will be left unchanged");
        assertThat(submitting(upload)
                        .upload("Preview", answers.replace("100 MW", "50"))
                        .rows(PLAN)
                        .get(0))
                .contains("Submit again", "50 was 100")
                .endsWith("|19.436 was 38.356");
        assertThat(birch.open(upload)
                        .fill("then", "Submit")
                        .upload("Preview", answers)
                        .rows("Faults"))
                .containsExactly(
                        "rows 2 to 6, column A (Unit ID)|It is not one of your registered units. Register it first, under Units");

        Screen late = submitting(upload).upload("Preview", answers.replace("100 MW", "50"));
        closeApplications();
        assertThat(late.press("Confirm").status()).isEqualTo(409);
    }

    @Test
    void offersAreCheckedInTheirOwnCurrencyAndEachGetsAReceipt() {
        openOffers(draftAuction());
        String upload = auction + "/offers/upload";
        byte[] template = birch.download(upload + ".xlsx");
        assertThat(preview(birch.open(upload), template).text())
                .contains("There is nothing to save. 2 units will be left out, with no price.");

        assertThat(preview(
                                birch.open(upload),
                                Workbooks.edited(
                                        template, Map.of("E4", "£47,300.01", "G4", "Y", "E5", "€100", "G5", "N")))
                        .rows("Faults"))
                .satisfiesExactly(
                        fault -> assertThat(fault)
                                .startsWith("sheet Table, row 4, column E (Price)|")
                                .contains("£47,300.00"),
                        fault -> assertThat(fault)
                                .isEqualTo(
                                        "sheet Table, row 5, column E (Price)|It is in euro, but must be in sterling"));
        Screen preview = preview(
                birch.open(upload),
                Workbooks.edited(template, Map.of("E4", "£47,300.00", "G4", "Y", "E5", "100", "G5", "N")));
        preview.press("Confirm 2").ok();

        assertThat(new String(birch.download(newNorth.offer() + "/receipts/1/receipt.json"), UTF_8))
                .contains("{\"capacity\":\"NEW\",\"flexible\":false,\"mw\":45.2,\"price\":100,\"years\":3}");
        assertThat(preview(birch.open(upload), birch.download(upload + ".xlsx")).text())
                .contains("2 offers will be left unchanged");
        assertThat(preview(alder.open(upload), template).rows("Faults"))
                .singleElement()
                .asString()
                .contains("not one of your units");
        Screen late =
                birch.open(upload).upload("Preview", "Unit,MW,Price,Flexible\n" + oldNorth.name() + ",45.2,1,Yes");
        clock.set(GATE_CLOSURE);
        assertThat(late.press("Confirm 1").status()).isEqualTo(409);
        assertThat(birch.open(oldNorth.offer() + "/receipts/2").status()).isEqualTo(404);
    }

    @Test
    void anAwardIsAddedOnceAndCorrectedByItsEntry() {
        String unit = uniqueName().toUpperCase(Locale.ROOT);
        String file = "Unit ID,Node,First Capacity Year,Years,De-rated MW,Awarded in,Entry\n" + unit
                + ",R01,2020/21,1,12.5,T-1 2020/21,";
        operator.open("/awards/upload")
                .upload("Preview", file)
                .press("Confirm 1")
                .ok();
        assertThat(operator.open("/awards/upload").upload("Preview", file).text())
                .contains("1 award will be left unchanged");

        String entry = Documents.text(operator.download("/awards/upload.xlsx"))
                .lines()
                .filter(line -> line.startsWith(unit))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*\\|", "");
        // The row is copied for a second award, and the first is corrected.
        String both = file + "\n" + file.lines().toList().get(1).replace("12.5", "13") + entry;
        operator.open("/awards/upload")
                .upload("Preview", both)
                .press("Confirm 2")
                .ok();

        assertThat(Documents.text(operator.download("/awards/upload.xlsx"))
                        .lines()
                        .filter(line -> line.startsWith(unit))
                        .map(line -> line.split("\\|", -1)[4]))
                .containsExactlyInAnyOrder("12.500", "13.000");
    }

    private Screen submitting(String upload) {
        return alder.open(upload).fill("then", "Submit");
    }

    private static Screen preview(Screen start, byte[] file) {
        return start.upload("Preview", "file.xlsx", file).ok();
    }
}
