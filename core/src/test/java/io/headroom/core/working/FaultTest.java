package io.headroom.core.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTest {
    private static final Fault FAULT = new Fault("C.3.8.7", "units[0].total", "Too long");

    @Test
    void aFaultKnowsItsPlace() {
        assertThat(Stream.of("units", "units[0]", "units[0].total", "unit", "units[0].to")
                        .map(FAULT::isWithin))
                .containsExactly(true, true, true, false, false);
        assertThat(FAULT.under("input").path()).isEqualTo("input.units[0].total");
        assertThat(FAULT.under("")).isEqualTo(FAULT);
        assertThat(FAULT.withoutPath().under("pack")).isEqualTo(new Fault("C.3.8.7", "pack", "Too long"));
        assertThat(FAULT.withClause()).isEqualTo("Too long (C.3.8.7)");
        assertThat(new Fault("mw", "Too long").withClause()).isEqualTo("Too long");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "10000000, true", "12.340, true", "-0.01, false", "10000000.01, false", "1.001, false"})
    void aPriceIsWholeCentsInRange(BigDecimal price, boolean good) {
        Faults faults = new Faults();
        assertThat(faults.price("price", "It", price)).isEqualTo(good);
        assertThat(catchThrowableOfType(Refusal.class, faults::refuseIfAny) == null)
                .isEqualTo(good);
    }
}
