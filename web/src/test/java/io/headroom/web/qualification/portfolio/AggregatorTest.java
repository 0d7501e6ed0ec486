package io.headroom.web.qualification.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Market;
import io.headroom.web.testing.Screen;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AggregatorTest extends Market {
    private static final int SITES = 6;

    @Test
    void sitesAreAnsweredInOneGridAndOnlyThoseThatChangedAreSaved() {
        String unit = withSites();
        Screen tasks = start(alder, openAuction(), unit);
        Screen grid = tasks.follow("6 Demand Sites").ok();
        Screen colleague = alder.open(grid.path());
        List<String> sizes = grid.html().select("[name$=.existingMw]").eachAttr("name");
        sizes.forEach(size -> grid.fill(size, "2.5"));

        Screen saved =
                grid.fill("existingLimit", "lots").press("Save and update").ok();
        assertThat(saved.text()).contains("6 sites changed", "come to 15.000 MW", "must be a number");
        assertThat(alder.open(tasks.path()).text()).contains("1 to complete");

        assertThat(saved.fill("existingLimit", "none", sizes.get(1).replace("existing", "total"), "4")
                        .press("Save and update")
                        .text())
                .contains("2 sites changed", "come to 16.500 MW")
                .doesNotContain("must be a number");
        assertThat(colleague.fill(sizes.get(2), "9").press("Save and update").status())
                .isEqualTo(409);
        assertThat(alder.open(grid.path()).text()).contains("come to 16.500 MW");
    }

    @Test
    void manyFilesFindTheirSitesByNameAndOneFileCanServeSeveral() {
        String unit = withSites();
        String evidence = start(alder, openAuction(), unit).path() + "/evidence";
        List<Map.Entry<String, String>> byName = List.of(
                Map.entry("csrf-token", alder.token()), Map.entry("kind", "PERMIT"), Map.entry("byName", "yes"));

        assertThat(alder.upload(
                                evidence,
                                byName,
                                List.of(Map.entry("Site 1.pdf", Documents.PDF), Map.entry("scan.pdf", Documents.PDF)))
                        .text())
                .contains("scan.pdf has no plant's meter point or name", "Nothing is attached");
        assertThat(alder.upload(
                                evidence,
                                byName,
                                List.of(
                                        Map.entry("permit_site-1.pdf", Documents.PDF),
                                        Map.entry(unit + "02 Site 5.pdf", Documents.PDF)))
                        .ok()
                        .text())
                .contains("2 files are attached");
        Screen shared = alder.open(evidence)
                .fill("kind", "Connection", "plant", "Site 3", "plant", "Site 4")
                .upload("Attach", "both.pdf", Documents.PDF)
                .ok();

        assertThat(shared.rows("Evidence"))
                .satisfiesExactlyInAnyOrder(
                        row -> assertThat(row).startsWith("permit_site-1.pdf").contains("Site 1"),
                        row -> assertThat(row).startsWith(unit + "02").contains("Site 2"),
                        row -> assertThat(row).startsWith("both.pdf").contains("Site 3"),
                        row -> assertThat(row).startsWith("both.pdf").contains("Site 4"));
    }

    @Test
    void aSiteMovesBetweenUnitsInOneStep() {
        String from = withSites();
        String to = withSites();
        Screen site = alder.open("/units").follow(from).follow("Site 2");

        assertThat(site.fill("to", to).press("Move it").text()).contains("already has one named Site 2");
        assertThat(alder.open("/units").follow(from).text()).contains(from + "02");

        alder.open(site.path()).fill("name", "Dairy").press("Save").ok();
        assertThat(alder.open(site.path()).fill("to", to).press("Move it").ok().text())
                .contains("Dairy is moved", from + "02");
        assertThat(alder.open("/units").follow(from).text()).doesNotContain(from + "02");
    }

    @Test
    void unitsApplyAgainInOneStepWithWhatChanged() {
        String kept = turbine(alder);
        String left = turbine(alder);
        String first = openAuction();
        String receipt = submitted(alder, first, kept) + "/submissions/1/receipt.pdf";
        submitted(alder, first, left);
        assertThat(Documents.text(alder.download(receipt)))
                .contains("Application received", "What happens next", "38.356 MW");
        String second = openAuction();
        amendBands(second).fill("reason", "A correction").press("Publish").ok();

        Screen again =
                alder.open(second + "/applications").follow("Apply again").ok();
        // 100 × 0.892 × 0.5, where the factor was 0.43.
        assertThat(again.rows("Units to apply for"))
                .filteredOn(row -> row.startsWith(kept))
                .singleElement()
                .asString()
                .contains("44.600 was 38.356", "de-rates them differently");
        again.html().select("[name=units]").removeAttr("checked");
        again.html().select("label:contains(" + kept + ") input").attr("checked", "");

        assertThat(again.press("Submit").ok().rows("Your applications"))
                .filteredOn(row -> row.contains("|Submitted"))
                .singleElement()
                .asString()
                .startsWith(kept)
                .contains("44.600");
        assertThat(again.press("Submit").status()).isEqualTo(422);
    }

    /** Only the first site uses combustion. */
    private String withSites() {
        String unit = uniqueName().toUpperCase(Locale.ROOT);
        alder.open("/units/upload")
                .upload(
                        "Preview",
                        "Unit ID,Generator or site,Kind,Technology Class,Combustion,Node,Currency,Meter point\n" + unit
                                + ",,DSU,Demand Side Unit,,R01,EUR,\n"
                                + IntStream.rangeClosed(1, SITES)
                                        .mapToObj(site ->
                                                "%s,Site %d,,,%s,,,%s0%d".formatted(unit, site, site == 1, unit, site))
                                        .collect(Collectors.joining("\n")))
                .press("Confirm")
                .ok();
        return unit;
    }
}
