package io.headroom.web.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.web.platform.calculation.CalculationKind;
import io.headroom.web.platform.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalcCommandTest {
    private static final String PACK = """
            "pack": {"curves": [{"technologyClass": "Gas", "bands": [{"factor": 0.9}]}]}""";
    private static final String GOOD = "{" + PACK + """
            , "units": [{"id": "GU_1", "kind": "GENERATOR", "technologyClass": "Gas", "total": {"mw": 10}, "nominatedNewMw": 12}]}""";

    @TempDir
    Path directory;

    record Run(int status, List<String> lines) {}

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (CalculationKind kind : CalculationKind.values()) {
            String name = kind.name().toLowerCase(Locale.ROOT);
            Files.readAllLines(Path.of("src/test/resources/cases", name + ".jsonl")).stream()
                    .map(Json::parse)
                    .forEach(json ->
                            cases.add(Arguments.of(name, json.path("name").asText(), json)));
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void everyCaseMatches(String kind, String name, JsonNode json) throws IOException {
        Run run = calc(kind, "--json", file(Json.write(json.path("input"))));
        assertThat(run.lines()).hasSize(1);
        JsonNode result = Json.parse(run.lines().get(0));
        assertThat(run.status()).as(run.lines().get(0)).isEqualTo(json.has("refused") ? 2 : 0);
        if (json.has("refused")) {
            assertThat(result.path("errors").findValuesAsText("clause"))
                    .contains(json.path("refused").asText());
        } else {
            assertHolds(name, json.required("expect"), result);
        }
    }

    @Test
    void eachFileGetsOneLineInOrder() throws IOException {
        Run run = calc(
                "qualification",
                "--json",
                file("{oops"),
                file(GOOD),
                directory.resolve("absent.json").toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("{\"errors\"").contains("not valid JSON at line 1"),
                        line -> assertThat(line).contains("\"grossNewMw\":9.000"),
                        line -> assertThat(line).contains("There is no file"));
    }

    @Test
    void everyFaultIsListedOnceAtItsPath() throws IOException {
        Run run = calc("qualification", "--json", file("{\"codeVersion\": \"CMC_99\", " + PACK + """
                , "units": [
                  {"id": "A", "kind": "GENERATOR", "technologyClass": "Gas", "total": {"mw": "ten"}, "firmAccesMw": 1},
                  {"id": "A", "kind": "GENERATOR", "technologyClass": "Gaz", "existing": {"mw": -1}, "awardedMw": 0.0001},
                  {"id": "B", "kind": "AGGREGATED", "maximumCapacityDurationYears": 0, "generators": [
                    {"technologyClass": "Gas", "nominatedNewMw": 1e400, "total": {"mw": 1, "runHourLimits": [{"years": 1}]}}]},
                  7]}"""));
        assertThat(Json.parse(run.lines().get(0)).findValuesAsText("path"))
                .containsExactlyInAnyOrder(
                        "codeVersion",
                        "units[0].total.mw",
                        "units[0].firmAccesMw",
                        "units[1].id",
                        "units[1].technologyClass",
                        "units[1].existing.mw",
                        "units[1].awardedMw",
                        "units[2].maximumCapacityDurationYears",
                        "units[2].generators[0].nominatedNewMw",
                        "units[2].generators[0].total.runHourLimits[0].hoursPerYear",
                        "units[3]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{} {}",
                "{\"units\": [], \"units\": []}",
                "{\"pack\": 1, \"units\": {}}",
                "{\"units\": 1e99999999999}"
            })
    void nonsenseIsRefused(String text) throws IOException {
        Run run = calc("qualification", "--json", file(text));
        assertThat(run.status()).isEqualTo(2);
        assertThat(Json.parse(run.lines().get(0)).path("errors")).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsRead(String charset) throws IOException {
        Path file = Files.write(directory.resolve("marked.json"), ("\uFEFF" + GOOD).getBytes(Charset.forName(charset)));
        assertThat(calc("qualification", "--json", file.toString()).lines().get(0))
                .contains("\"grossNewMw\":9.000");
    }

    @Test
    void aPersonGetsATableWithWarningsAndWorking() throws IOException {
        assertThat(calc("qualification", "--working", file(GOOD)).lines())
                .anyMatch(line -> line.matches("GU_1 +0.000 +9.000 +9.000 .*"))
                .contains(
                        "Warning, GU_1: The 12.000 MW nominated in total is cut to 9.000 MW, the most allowed.",
                        "  Gross De-Rated Capacity (New): 9.000 MW (E.8.2.4)")
                .anyMatch(line -> line.startsWith("[A7] Assumed"));
    }

    @Test
    void anAuctionAtItsTimeLimitIsNeverCalledOptimal() throws IOException {
        String auction = file("""
                {"demandCurve": [{"mw": 0, "price": 100}, {"mw": 10, "price": 100}], "offers": [{"unit": "A", "pairs": [{"price": 40, "mw": 4, "flexible": true}]}]}""");
        JsonNode stopped = Json.parse(
                calc("auction", "--json", "--time-limit", "0", auction).lines().get(0));
        assertThat(stopped.path("status").asText()).isEqualTo("TIME_LIMIT");
        // The optimum is 4 MW × (100 − 40).
        assertThat(stopped.path("welfare")
                        .decimalValue()
                        .add(stopped.at("/gap/welfare").decimalValue()))
                .isGreaterThanOrEqualTo(new BigDecimal(240));
        assertThat(calc("auction", "--time-limit", "0", auction).lines())
                .anyMatch(line -> line.contains("has no proof"))
                .noneMatch(line -> line.contains("optimal"));
        assertThat(calc("auction", auction).lines())
                .anyMatch(line -> line.matches("Outcome +Proven optimal"))
                .anyMatch(line -> line.matches("A +1 +€40.00 +4.000 +4.000 +€40.00 +In merit.*"));
    }

    private static void assertHolds(String path, JsonNode expected, JsonNode actual) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(path + "." + field.getKey(), field.getValue(), actual.path(field.getKey())));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(path + "[" + i + "]", expected.get(i), actual.get(i)));
        } else if (expected.isNumber()) {
            assertThat(actual.isNumber() ? actual.decimalValue() : null)
                    .as(path)
                    .isEqualByComparingTo(expected.decimalValue());
        } else {
            assertThat(actual.toString()).as(path).isEqualTo(expected.toString());
        }
    }

    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(directory, "input", ".json"), text)
                .toString();
    }

    static Run calc(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Headroom.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("calc"), Stream.of(arguments)).toArray(String[]::new));
        assertThat(err.toString()).isEmpty();
        return new Run(status, out.toString().lines().toList());
    }

    @Test
    void compareSaysWhatDiffersByHowMuchAndAtWhichClause() throws IOException {
        JsonNode unitB = Json.parse(Files.readAllLines(Path.of("src/test/resources/cases/delivery.jsonl"))
                        .get(1))
                .path("input");
        JsonNode answer =
                Json.parse(calc("delivery", "--json", "--compare", "CMC_12_21_PROPOSED", file(Json.write(unitB)))
                        .lines()
                        .get(0));
        assertThat(answer.at("/entries/0/completion").asText()).isEqualTo("MINIMUM");
        assertThat(answer.at("/comparison/result/entries/0/completion").asText())
                .isEqualTo("SUBSTANTIAL");
        // 50 MW × 0.912, against 50 MW × 0.89. The entry then keeps all its 50 MW, not 44.5.
        assertThat(answer.at("/comparison/differences")
                        .valueStream()
                        .map(row -> row.path("change").asText("none") + " at "
                                + row.at("/causes/0/clause").asText()))
                .containsExactly(
                        "+1.100 MW at G.3.1.4A",
                        "+2.2 points at G.3.1.4A",
                        "none at G.3.1.4A",
                        "+5.500 MW at G.3.1.4A",
                        "+50.000 MW at G.3.1.8");
        assertThat(calc("qualification", "--compare", "baseline", file(GOOD)).lines())
                .anyMatch(line -> line.startsWith("Nothing differs"));
    }

    @Test
    void everyFaultOfADeliveryIsNamed() throws IOException {
        Run run = calc(
                "delivery",
                "--json",
                file("{\"auctions\": [{\"id\": \"T-4\", \"held\": \"23/03/2023\", " + PACK + """
                }], "units": [{"id": "U", "technologyClass": "Coal", "commissioned": {"mw": -1}, "qualified": [{"auction": "T-4", "totalMw": 5, "grossFactor": 0.9}]}],
                "entries": [{"id": "E", "auction": "T-4", "mw": 0, "price": 1}, {"id": "E", "auction": "T-9", "mw": 1, "price": 1}]}"""));
        assertThat(Json.parse(run.lines().get(0)).findValuesAsText("path"))
                .containsExactlyInAnyOrder(
                        "auctions[0].held",
                        "units[0].commissioned.mw",
                        "units[0].technologyClass",
                        "entries[0].mw",
                        "entries[1].id",
                        "entries[1].auction");
    }
}
