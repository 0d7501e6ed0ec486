package io.headroom.web.launcher.cli;

import static io.headroom.web.launcher.cli.CalcCommandTest.calc;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.text.Json;
import io.headroom.web.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Spreadsheets as people make them, given to {@code calc}. The pack's factors are 0.9 and 0.85 for gas, 0.88 for hydro, and 0.05 to 0.5 for storage. */
class AwkwardFilesTest {
    private static final Path FILES = Path.of("src/test/resources/files");
    private static final String HYDRO = "Unit ID|Technology Class|Existing MW";
    private static final String STORE = HYDRO + "|Existing on time hours\n";
    private static final String PEAKER = "Unit ID|Technology Class|Combustion|Total MW|";
    private static final String REFUSED = "refused";
    /** 10 MW × 0.88. */
    private static final String FALLS = "A 8.800 0.000";

    @TempDir
    Path directory;

    static Stream<Arguments> files() throws IOException {
        return Files.readAllLines(FILES.resolve("calc.tsv")).stream()
                .skip(1)
                .map(line -> (line + "\t").split("\t", -1))
                .map(cells -> Arguments.of(cells[0], cells[1], cells[2]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void eachSampleGivesItsRightResult(String arguments, String units, String said) {
        check(
                Pattern.compile("'([^']*)'|\\S+")
                        .matcher(arguments)
                        .results()
                        .map(word -> word.group().replace("'", ""))
                        .map(word -> Files.exists(FILES.resolve(word))
                                ? FILES.resolve(word).toString()
                                : word),
                units,
                said);
    }

    static Stream<Arguments> portfolios() {
        return Stream.of(
                given("a unit in a cell", HYDRO + "\nA|Hydro|10000 kWe", FALLS, "10000 kWe in row 2 is read as 10"),
                given("minutes in a cell", STORE + "A|Other Storage|40|30 min", "A 2.000 0.000", "is read as 0.5"),
                given(
                        "a unit below the heading",
                        HYDRO.replace("MW", "capacity") + "\n||kVA\nA|Hydro|10000",
                        REFUSED,
                        "kVA"),
                given(
                        "a unit in a footnote",
                        HYDRO.replace("MW", "capacity") + "\nA|Hydro|10000\n* Capacities are in kW",
                        REFUSED,
                        "in kW"),
                given(
                        "a unit in a number format",
                        Workbooks.of(book -> Workbooks.sheet(book, "Units", HYDRO + "\nA|Hydro|10000")
                                .style(1, 2)
                                .format("0 \"kW\"")
                                .set()),
                        FALLS,
                        "is read as 10"),
                given(
                        "a heading that adds its unit",
                        HYDRO + "|Existing on time (hrs)\nA|Other Storage|40|2",
                        "A 6.000 0.000",
                        ""),
                given(
                        "swapped letters",
                        PEAKER + "Total run-huor limit\nA|Gas Turbine|Yes|100|500",
                        REFUSED,
                        "--column & --ignore"),
                given(
                        "a shortened heading",
                        PEAKER + "Run hours\nA|Gas Turbine|Yes|100|500",
                        REFUSED,
                        "Run hours & --column"),
                given(
                        "a subtotal and a repeated header",
                        HYDRO + "\nA|Hydro|10\nSubtotal||10\nPage 1 of 2\n" + HYDRO
                                + "\nB|Hydro|20\nSource: our own records",
                        FALLS + ", B 17.600 0.000",
                        "totals: row 3 & page number: row 4 & title: row 5 & note: row 7"),
                given(
                        "a group over two headings",
                        "||Total|\nUnit ID|Technology Class|MW|On time\nA|Other Storage|40|4",
                        "A 0.000 12.000",
                        "rows 1 to 2"),
                given(
                        "a unit in a column of its own",
                        HYDRO + "|UoM\nA|Hydro|10|MW\nB|Hydro|900|kW",
                        REFUSED,
                        "row 3 & kW"),
                given(
                        "a unit over a section",
                        HYDRO + "\nA|Hydro|10\n\nSmall units (kW)\nB|Hydro|900",
                        REFUSED,
                        "Small units (kW)"),
                given(
                        "a total that looks like a unit",
                        HYDRO + "\nA|Hydro|10\nTotal Hydro|Hydro|10",
                        FALLS + ", Total Hydro 8.800 0.000",
                        "Delete it if it holds totals"),
                given("a row of dashes", HYDRO + "\n---|---|-\nA|Hydro|10", FALLS, "row 2"),
                given(
                        "dashes and None",
                        HYDRO
                                + "|Generator or site|Total MW|Capacity Market Unit|Tolerance Class\nA|Hydro|10|–|None|-|N/A\nB|Hydro|20|0|0|-|none",
                        FALLS + ", B 17.600 0.000",
                        ""),
                given(
                        "zeros for what is not built",
                        STORE.strip()
                                + "|Total MW|Total on time hours|Nominated existing MW\nA|Other Storage|0|0|40|2|0",
                        "A 0.000 6.000",
                        ""),
                given(
                        "None as a nomination",
                        HYDRO + "|Variable|Nominated existing MW\nA|Hydro|10|No|None",
                        REFUSED,
                        "Write 0 to nominate nothing"),
                given("noise below the figure", HYDRO + "\nA|Hydro|9.999999999999998", FALLS, ""),
                given("a real fourth decimal", HYDRO + "\nA|Hydro|9.9996", REFUSED, "at most 3 decimals"),
                given(
                        "a formula with no result",
                        Workbooks.of(book -> Workbooks.sheet(book, "Units", HYDRO + "\nA|Hydro")
                                .formula(1, 2, "5+5")),
                        REFUSED,
                        "never been calculated"),
                given("a footnote mark", HYDRO + "\nA†|Hydro|10", FALLS, "A† is read as A"),
                given("an ID as an exponent", HYDRO + "\n4.00123E+11|Hydro|10", REFUSED, "has shortened the number"),
                given(
                        "a combination in two cases",
                        HYDRO + "|Capacity Market Unit\nB|Hydro|4|A\nC|Hydro|6|a",
                        FALLS,
                        ""),
                given(
                        "one cell struck through",
                        Workbooks.of(book -> Workbooks.sheet(book, "Units", HYDRO + "\nA|Hydro|10")
                                .style(1, 2)
                                .strikethrough()
                                .set()),
                        REFUSED,
                        "struck through"),
                given(
                        "this year and last",
                        Workbooks.of(book -> {
                            Workbooks.sheet(book, "2029", HYDRO + "\nA|Hydro|10");
                            Workbooks.sheet(book, "2028", HYDRO + "|Name|Variable\nA|Hydro|20|Falls|No");
                        }),
                        REFUSED,
                        "--sheet"),
                given(
                        "an elapsed on time",
                        Workbooks.of(book -> Workbooks.sheet(book, "Units", STORE + "A|Other Storage|40|0.25")
                                .style(1, 3)
                                .format("[h]:mm")
                                .set()),
                        "A 20.000 0.000",
                        ""),
                given(
                        "a time of day",
                        Workbooks.of(book -> Workbooks.sheet(book, "Units", STORE + "A|Other Storage|40|0.25")
                                .style(1, 3)
                                .format("hh:mm")
                                .set()),
                        REFUSED,
                        "a date or a time"),
                given("a binary workbook", Workbooks.zip(Map.of("xl/workbook.bin", "x")), REFUSED, ".xlsb"),
                given(
                        "a long sheet beside the table",
                        Workbooks.of(book -> {
                            Workbooks.sheet(book, "Meter readings", "x|y\n" + "1|2\n".repeat(60_000));
                            Workbooks.sheet(book, "Units", HYDRO + "\nA|Hydro|10");
                        }),
                        FALLS,
                        "not read: Meter readings"),
                // (500 × 9 + 8,784) ÷ 10 is 1,328 hours, so 100 × 0.9 × 0.43.
                given(
                        "a year with no limit",
                        PEAKER
                                + "Total run-hour limit|Duration years\nA|Gas Turbine|Yes|100|500 for 9 years; none for 1 year|10",
                        "A 0.000 38.700",
                        ""));
    }

    @ParameterizedTest
    @MethodSource("portfolios")
    void aPortfolioIsReadAsMeantOrRefused(byte[] portfolio, String units, String said) throws IOException {
        check(
                Stream.of(
                        file("units", portfolio),
                        "--pack",
                        FILES.resolve("ref-pack.json").toString()),
                units,
                said);
    }

    static Stream<Arguments> packs() {
        String storage = "Other Storage\nInitial Capacity (MW)|2|%s\nAny|0.15|0.5\n";
        String sixHours = "GU_900003 20.000 0.000";
        return Stream.concat(
                Stream.of("6*", "6-hour", "6.0 and above", "6 hours or longer", "≥ 6 h", "360 min")
                        .map(heading -> given(heading, storage.formatted(heading), sixHours, "")),
                Stream.of(
                        given(
                                "a range of hours",
                                storage.formatted("4-6"),
                                REFUSED,
                                "Give the Maximum On Time in hours"),
                        given(
                                "bands in kW",
                                storage.formatted("6")
                                        .replace("(MW)", "(kW)")
                                        .replace("Any", "Up to 100000|0.15|0.5\nAbove 100000"),
                                REFUSED,
                                "must be in MW"),
                        given(
                                "a page break",
                                "Other Storage\nIC (MW)|2|6\nUp to 10|0.1|0.4\nPage 2\nIC (MW)|2|6\nAbove 10|0.15|0.5\n* Indicative",
                                sixHours,
                                "In the pack: & page number: row 4 & note: row 7"),
                        given(
                                "awards under another header",
                                Workbooks.of(book -> {
                                    Workbooks.sheet(book, "Factors", storage.formatted("6"));
                                    Workbooks.sheet(
                                            book,
                                            "Awards",
                                            "Capacity already awarded\nWho|How much\nGU_900003 at L01|5");
                                }),
                                REFUSED,
                                "Unit and node; Awarded (MW)"),
                        given(
                                "awards under extra notes",
                                Workbooks.of(book -> {
                                    Workbooks.sheet(book, "Factors", storage.formatted("6"));
                                    Workbooks.sheet(
                                            book,
                                            "Awards",
                                            "Our copy\nChecked in May\nBy the planning team\nAwarded (MW)|Unit and node\n5|gu-900003 at L01");
                                }),
                                "GU-900003 20.000 0.000",
                                "\"netExistingMw\":15 & holds an award")));
    }

    @ParameterizedTest
    @MethodSource("packs")
    void aPackIsReadAsMeantOrRefused(byte[] pack, String units, String said) throws IOException {
        check(Stream.of(FILES.resolve("ref-battery-6h.csv").toString(), "--pack", file("pack", pack)), units, said);
    }

    @Test
    void aDoubtfulHeadingIsSettledByAnOption() {
        List<String> files = List.of(
                FILES.resolve("B1-limit-misspelt.csv").toString(),
                "--pack",
                FILES.resolve("ref-pack.json").toString());

        check(
                Stream.concat(files.stream(), Stream.of("--column", "Total run-hour limit=Total run-hour limt")),
                "GU_900001 0.000 38.700",
                "");
        check(
                Stream.concat(files.stream(), Stream.of("--ignore", "Total run-hour limt")),
                "GU_900001 0.000 90.000",
                "taken to have no limit");
    }

    private static void check(Stream<String> arguments, String units, String said) {
        String output = calc(Stream.concat(Stream.of("qualification", "--json"), arguments)
                        .toArray(String[]::new))
                .lines()
                .get(0);
        JsonNode result = Json.parse(output);

        assertThat(
                        result.has("errors")
                                ? REFUSED
                                : result.path("units")
                                        .valueStream()
                                        .map(unit -> Stream.of("id", "grossExistingMw", "grossNewMw")
                                                .map(field -> unit.path(field).asText())
                                                .collect(Collectors.joining(" ")))
                                        .collect(Collectors.joining(", ")))
                .as(output)
                .isEqualTo(units);
        assertThat(output).contains(said.split(" & ", -1));
    }

    private static Arguments given(String name, String file, String units, String said) {
        return given(name, file.getBytes(UTF_8), units, said);
    }

    private static Arguments given(String name, byte[] file, String units, String said) {
        return Arguments.argumentSet(name, file, units, said);
    }

    private String file(String name, byte[] content) throws IOException {
        return Files.write(directory.resolve(name), content).toString();
    }
}
