package io.headroom.core.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RateScheduleTest {
    @Test
    void theFirstRateHasNoDateAndTheRestRise() {
        assertThat(schedule(null, "2029-10-01", "2029-10-02").faults()).isEmpty();
        assertThat(new RateSchedule(List.of()).faults()).extracting(Fault::path).containsExactly("rates");
        assertThat(schedule("2029-10-01", "2029-10-01", null).faults())
                .extracting(fault -> fault.path() + " " + fault.message().substring(0, 10))
                .containsExactly("rates[0].from Leave the ", "rates[1].from Each date ", "rates[2].from Later rate");
        assertThat(new RateSchedule(List.of(new RateSchedule.Rate(null, new BigDecimal(-1), new BigDecimal(-1))))
                        .faults())
                .extracting(Fault::path)
                .containsExactly("rates[0].security", "rates[0].termination");
    }

    @Test
    void theDatesMoveWithTheCapacityYear() {
        assertThat(schedule(null, "2029-10-01").plusYears(2)).isEqualTo(schedule(null, "2031-10-01"));
    }

    private static RateSchedule schedule(String... dates) {
        return new RateSchedule(Stream.of(dates)
                .map(date -> new RateSchedule.Rate(
                        date == null ? null : LocalDate.parse(date), BigDecimal.ONE, BigDecimal.TEN))
                .toList());
    }
}
