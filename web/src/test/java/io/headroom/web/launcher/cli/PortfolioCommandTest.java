package io.headroom.web.launcher.cli;

import static io.headroom.web.launcher.cli.CalcCommandTest.calc;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.text.Json;
import io.headroom.web.qualification.portfolio.PackFile;
import io.headroom.web.testing.Documents;
import io.headroom.web.testing.Market;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the first Initial pack of the demo's auction that is taking applications. */
@QuarkusTest
class PortfolioCommandTest extends Market {
    private static final String PORTFOLIO = """
            Unit ID,Generator or site,Kind,Technology Class,Combustion,Existing MW,Total MW,Total run-hour limit,Duration years,Firm access MW
            =PEAKER,,GU,Gas Turbine,Yes,,100,7500 over 5 years,10,0
            BASE,,GU,GTUR,Yes,100,,,,50
            MIX,One,AGU,Gas Turbine,Yes,50,,,,
            MIX,Two,AGU,Gas Turbine,Yes,,50,500,,
            """;

    private Path directory;

    @BeforeEach
    void makeDirectory() throws IOException {
        directory = Files.createTempDirectory(Path.of("target"), "portfolio");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/auctions/3/packs/initial/1", "/auctions/3/packs/initial/1/pack.xlsx"})
    void aPortfolioIsQualifiedOnAPublishedPack(String pack) throws IOException {
        Path book = directory.resolve("result.xlsx");
        JsonNode result = qualify(
                PORTFOLIO,
                "--pack",
                file("pack", alder.download(pack)),
                "--class",
                "GTUR=Gas Turbine",
                "--output",
                book.toString());

        // 100 × 0.892 × 0.43; 100 × 0.892, with 50 × 0.904 firm; and 50 × 0.904, with 50 × 0.904 × 0.14 new.
        assertThat(result.path("units")
                        .valueStream()
                        .map(unit -> Stream.of("id", "grossExistingMw", "grossNewMw", "deRatedFirmAccessMw")
                                .map(field -> unit.path(field).asText())
                                .collect(Collectors.joining(" "))))
                .as(result.path("errors").toString())
                .containsExactly("=PEAKER 0.000 38.356 0.000", "BASE 89.200 0.000 45.200", "MIX 45.200 6.328 0.000");
        assertThat(Documents.text(Files.readAllBytes(book)))
                .contains("=PEAKER|0.000|38.356|38.356", "MIX|Two|Gas Turbine|50.000|6.328");
    }

    @Test
    void aPacksWorkbookHoldsAllThatItsJsonDoes() {
        PackFile json = PackFile.read(alder.download("/api/v1/auctions/3/packs/initial/1"));

        assertThat(PackFile.read(alder.download("/auctions/3/packs/initial/1/pack.xlsx")))
                .usingRecursiveComparison()
                .ignoringCollectionOrderInFields("deRating.curves")
                .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                .isEqualTo(json);
        assertThat(json.deRating().tolerances()).isNotEmpty();
        assertThat(json.deRating().curves()).anyMatch(curve -> curve.shortDuration() != null);
    }

    @Test
    void aFaultIsPlacedByItsCellOrItsOption() throws IOException {
        String pack = file("pack", alder.download("/api/v1/auctions/3/packs/initial/1"));

        assertThat(qualify(PORTFOLIO.replace(",50,500", ",fifty,500"), "--pack", pack)
                        .findValuesAsText("path"))
                .containsExactly("row 3, column D (Technology Class)", "row 5, column G (Total MW)");
        assertThat(qualify(PORTFOLIO).toString()).contains("give its pack with --pack");
        assertThat(qualify(PORTFOLIO, "--pack", file("final", alder.download("/api/v1/auctions/1/packs/final/1")))
                        .toString())
                .contains("A Final pack has no curves");
    }

    private JsonNode qualify(String portfolio, String... options) throws IOException {
        return Json.parse(calc(Stream.concat(
                                Stream.of("qualification", "--json", file("units", portfolio.getBytes(UTF_8))),
                                Stream.of(options))
                        .toArray(String[]::new))
                .lines()
                .get(0));
    }

    private String file(String name, byte[] content) throws IOException {
        return Files.write(directory.resolve(name), content).toString();
    }
}
