package io.headroom.web.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UNMARKED | 84.3 MW | MEGAWATTS | 84.3", "UNMARKED | 1,500 | RUN_HOURS | 1500",
                        "UNMARKED | 1,500.5 | MEGAWATTS | 1500.5", "UNMARKED | 1 500,5 | MEGAWATTS | 1500.5",
                "UNMARKED | 1.500,5 | MEGAWATTS | 1500.5", "UNMARKED | 0,843 | FACTOR | 0.843",
                        "UNMARKED | 84.3% | FACTOR | 0.843", "UNMARKED | 5% | PERCENT | 5",
                "UNMARKED | €46,150.50 | EURO | 46150.5", "UNMARKED | -€5 | EURO | -5",
                        "UNMARKED | 1.500 | MEGAWATTS | 1.5", "UNMARKED | 1.0E+2 | MEGAWATTS | 100",
                "DECIMAL_POINT | 1,500 | MEGAWATTS | 1500", "DECIMAL_COMMA | 1,500 | MEGAWATTS | 1.5",
                        "DECIMAL_COMMA | 1.500 | MEGAWATTS | 1500"
            })
    void aNumberIsReadAsItWasMeant(Numbers numbers, String written, Measure measure, BigDecimal meant)
            throws Numbers.Unreadable {
        assertThat(numbers.read(written, measure)).isEqualByComparingTo(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,500 | MEGAWATTS | write 1500 or 1.5",
                "1OO | MEGAWATTS | must be a number",
                "100 kW | MEGAWATTS | must be a number",
                "£5 | EURO | is in sterling, but must be in euro",
                "1,50,0 | EURO | must be a number",
                "1.0001 | MEGAWATTS | at most 3 decimals",
                "2.5 | YEARS | whole number",
                "1e99 | MEGAWATTS | far too large",
                "NaN | FACTOR | must be a number"
            })
    void anythingElseIsRefusedWithItsCause(String written, Measure measure, String cause) {
        assertThatThrownBy(() -> Numbers.UNMARKED.read(written, measure)).hasMessageContaining(cause);
    }

    @Test
    void aFileShowsItsConventionOnlyByNumbersThatReadOneWay() {
        assertThat(Numbers.of(List.of("1,500", "0,5"), false)).isEqualTo(Numbers.DECIMAL_COMMA);
        assertThat(Numbers.of(List.of("1,500", "0.843"), false)).isEqualTo(Numbers.DECIMAL_POINT);
        assertThat(Numbers.of(List.of("1,500", "12"), false)).isEqualTo(Numbers.NO_CLUE);
        assertThat(Numbers.of(List.of("0,5", "0.843"), false)).isEqualTo(Numbers.NO_CLUE);
    }
}
