package io.headroom.core.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource({"0.0005, 0.001", "0.00049, 0", "84.2995, 84.3", "1E+3, 1000"})
    void megawattsRoundHalfUp(BigDecimal exact, String rounded) {
        assertThat(Megawatts.rounded(Rational.of(exact))).isEqualTo(Megawatts.of(rounded));
    }

    @Test
    void aPartOfAKilowattIsRefused() {
        assertThatThrownBy(() -> Megawatts.of("1.0001")).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void negativeFractionsCompareByValue() {
        assertThat(Rational.of(-2)).isLessThan(Rational.of(-1));
    }

    @Test
    void figuresAreWrittenForAPerson() {
        assertThat(Megawatts.of("-123456.7")).hasToString("-123,456.700");
        assertThat(Rational.of(1500)).hasToString("1,500");
        assertThat(Rational.of(2).dividedBy(Rational.of(3))).hasToString("0.666666666…");
    }

    @Test
    void theLargestPartTakesUpTheRounding() {
        assertThat(Megawatts.summingTo(
                        new Megawatts(10), List.of(new Megawatts(3), new Megawatts(5), new Megawatts(3))))
                .extracting(Megawatts::kilowatts)
                .containsExactly(3L, 4L, 3L);
    }

    @Test
    void equalFractionsAreOneKey() {
        assertThat(new HashSet<>(List.of(
                        Rational.of(new BigDecimal("1E+1")), Rational.of(20).dividedBy(Rational.of(2)), Rational.ONE)))
                .hasSize(2);
    }
}
