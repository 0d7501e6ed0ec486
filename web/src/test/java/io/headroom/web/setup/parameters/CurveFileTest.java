package io.headroom.web.setup.parameters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.upload.FileReading;
import io.headroom.web.testing.Workbooks;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CurveFileTest {
    private static final CapacityYear YEAR = new CapacityYear(2029);
    private static final String LONG = """
            capacity_year,class,hours,over_mw,up_to_mw,factor
            2029/30,Stóras,4,10,,0.25
            2029/30,Stóras,2,0,10,0.15
            2029/30,Stóras,4,0,10,0.3
            2029/30,Stóras,2,10,,0.125
            2029/30,Hydro,,0,10,0.9
            2029/30,Hydro,,10,,0.85
            2029/30,Gas,,0,10,0.92
            2029/30,Gas,,10,,0.91
            2030/31,Wind,,0,,0.06
            """;
    private static final String STORAGE = """
            Stóras
            Initial Capacity (IC), MW|2|4
            0 ≤ IC ≤ 10|0.15|0.3
            IC > 10|0.125|0.25
            """;
    private static final String OTHERS = """
            Initial Capacity (IC), MW|Hydro|Gas
            0 < IC ≤ 10|0.9|0.92
            10 < IC|0.85|0.91
            """;
    private static final String WIDE = STORAGE + "\n" + OTHERS;

    static Stream<byte[]> layouts() {
        return Stream.of(
                LONG.getBytes(UTF_8),
                LONG.replace("2029/30", "2029-30").getBytes(UTF_8),
                WIDE.getBytes(UTF_8),
                WIDE.replaceAll("(?m)^([^|\n]+)\\|(.+)$", "$2|$1|Checked").getBytes(UTF_8),
                WIDE.replace('|', ';').replace('.', ',').getBytes(Charset.forName("windows-1252")),
                WIDE.replace("0 ≤ IC ≤ 10", "Up to 10")
                        .replace("0 < IC ≤ 10", "0 – 10 MW")
                        .replace("|2|4", "|2 h|4 hours or more")
                        .getBytes(UTF_8),
                Workbooks.of(book -> {
                    Workbooks.sheet(book, "Stóras", STORAGE.replace("Stóras\n", ""));
                    Workbooks.sheet(book, "Table 2", "De-rating curves\n" + OTHERS);
                }));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void longAndWideTablesGiveTheSameCurves(byte[] file) {
        assertThat(CurveFile.read(new FileReading(file, Form.empty()), YEAR, List.of()))
                .extracting(CurveFile.Found::curve)
                .containsExactly(
                        curve("Stóras", numbers("2", "4"), numbers("0.15", "0.3"), numbers("0.125", "0.25")),
                        curve("Hydro", numbers(), numbers("0.9"), numbers("0.85")),
                        curve("Gas", numbers(), numbers("0.92"), numbers("0.91")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.15    | 1.5     | row 3, column F (factor): It must be between 0 and 1",
                "2,0,10  | 2,0,ten | row 3, column E (up_to_mw): It must be a number",
                "4,10,,  | 4,20,,  | row 2, column D (over_mw): This band starts above 20, but the band below ends at 10",
                "2,10,,  | 4,10,,  | row 5, column F (factor): It is for the same class, band and hours as row 2",
                "2,10,,  | 3,10,,  | has no factor for 3 hours",
                ",10,,   | ,10,20, | The last band must have no upper size",
                "2029/30 | 2031/32 | no rows for 2029/30. It has rows for 2030/31 and 2031/32",
                "factor  | facter  | The heading looks like Factor"
            })
    void aFaultInALongTableNamesItsCellAndCause(String right, String wrong, String message) {
        assertThat(faults(LONG.replace(right, wrong))).anyMatch(fault -> fault.contains(message));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0 < IC ≤ 10 ; 0 ≤ IC < 10 ; A band holds its upper size and not its lower",
                "10 < IC     ; 20 < IC     ; A row may be missing",
                "10 < IC     ; larger      ; This is not a band of sizes",
                "|0.91       ; |           ; row 8, column C (Gas): It is empty",
                "Stóras      ; ''          ; needs its Technology Class in a line above its header"
            })
    void aFaultInAWideTableDoesToo(String right, String wrong, String message) {
        assertThat(faults(WIDE.replace(right, wrong))).anyMatch(fault -> fault.contains(message));
    }

    @Test
    void factorsWithNoBandAreNamedAsNotRead() {
        FileReading reading = new FileReading((OTHERS + "\nClass|Factor\nWind|0.09\n").getBytes(UTF_8), Form.empty());
        CurveFile.read(reading, YEAR, List.of());

        assertThat(reading.warnings()).singleElement().asString().startsWith("Row 6 has factors but no band");
    }

    private static List<String> faults(String file) {
        FileReading reading = new FileReading(file.getBytes(UTF_8), Form.empty());
        CurveFile.read(reading, YEAR, List.of());
        return reading.fileFaults().list().stream()
                .map(flaw -> flaw.place() + ": " + flaw.message())
                .toList();
    }

    private static DeRatingCurve curve(
            String name, List<BigDecimal> hours, List<BigDecimal> upToTen, List<BigDecimal> above) {
        return new DeRatingCurve(
                name,
                hours,
                null,
                List.of(new DeRatingCurve.Band(Megawatts.of("10"), upToTen), new DeRatingCurve.Band(null, above)));
    }

    private static List<BigDecimal> numbers(String... values) {
        return Stream.of(values).map(BigDecimal::new).toList();
    }
}
