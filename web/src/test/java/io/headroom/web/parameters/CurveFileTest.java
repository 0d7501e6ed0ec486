package io.headroom.web.parameters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CurveFileTest {
    private static final CapacityYear YEAR = new CapacityYear(2029);
    private static final String HEADER = "capacity_year,class,hours,over_mw,up_to_mw,factor\n";
    private static final String CLEAN = HEADER + """
            2029/30,Stóras,4,10,,0.25
            2029/30,Stóras,2,0,10,0.15
            2029/30,Stóras,4,0,10,0.3
            2029/30,Stóras,2,10,,0.125
            2030/31,Wind,,0,,0.06
            """;

    static Stream<byte[]> spellings() {
        return Stream.of(
                CLEAN.getBytes(UTF_8),
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
                CLEAN.replace(',', ';')
                        .replace('.', ',')
                        .replace("\n", "\r\n")
                        .getBytes(Charset.forName("windows-1252")),
                ("De-rating curves\n\n"
                                + CLEAN.replace("up_to_mw", "Up to (MW)").replace("0.3", " 30% ") + ",,,,,\n")
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void theRowsOfOneYearBecomeCurves(byte[] file) {
        assertThat(CurveFile.read(file, YEAR))
                .containsExactly(new DeRatingCurve(
                        "Stóras",
                        numbers("2", "4"),
                        null,
                        List.of(
                                new DeRatingCurve.Band(Megawatts.of("10"), numbers("0.15", "0.3")),
                                new DeRatingCurve.Band(null, numbers("0.125", "0.25")))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.15                   | 1.5                    | Row 3: factor must be between 0 and 1",
                "0.15                   | 0,15                   | Row 3: it has more cells than the header",
                "2,0,10                 | 2,0,ten                | Row 3: up_to_mw must be a number",
                "4,10,,                 | 4,20,,                 | Row 2: over_mw is 20, but the band below ends at 10",
                "2,10,,                 | 4,10,,                 | Row 5: it is for the same class, band and hours as row 2",
                "2,10,,                 | 3,10,,                 | has no row for 3 hours",
                ",10,,                  | ,10,20,                | The last band must have no upper size",
                "2029/30                | 2031/32                | no rows for 2029/30. It has rows for 2030/31 and 2031/32",
                "factor                 | facter                 | no column named factor",
                "hours                  | Factor                 | two columns named factor",
                "Wind                   | \"Wind                 | misplaced quotation mark after row 5"
            })
    void aFaultNamesItsRowAndCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> CurveFile.read(CLEAN.replace(right, wrong).getBytes(UTF_8), YEAR))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    private static List<BigDecimal> numbers(String... values) {
        return Stream.of(values).map(BigDecimal::new).toList();
    }
}
