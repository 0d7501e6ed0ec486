package io.headroom.core.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeTest {
    @ParameterizedTest
    @CsvSource({
        "BASELINE, Before CMC_08_19, false, false, true",
        "CMC_12_21_PROPOSED, CMC_12_21 as proposed, false, false, false",
        "CMC_12_21, CMC_12_21, false, false, true",
        "CMC_11_22, CMC_11_22, true, false, true",
        "CMC_08_22, CMC_08_22, true, true, true"
    })
    void aVersionHasTheModificationsUpToItsOwn(
            CodeVersion version, String name, boolean runHours, boolean maxima, boolean binds) {
        assertThat(List.of(version.deRatesRunHours(), version.hasMaximumQuantities(), version.canBindAuction()))
                .containsExactly(runHours, maxima, binds);
        assertThat(version.shortLabel()).isEqualTo(name);
        assertThat(version.label()).startsWith(name);
    }

    @ParameterizedTest
    @CsvSource({"2029/30, 2029", "' 2029 - 2030', 2029", "2099/00, 2099", "2029/31,", "2029,", "1999/00,"})
    void aCapacityYearIsTwoYearsInARow(String text, Integer start) {
        assertThat(CapacityYear.parse(text).map(CapacityYear::startYear)).isEqualTo(Optional.ofNullable(start));
    }

    @Test
    void aCapacityYearRunsFromOctober() {
        CapacityYear year = CapacityYear.holding(LocalDate.of(2029, 10, 1));
        assertThat(year).isGreaterThan(CapacityYear.holding(LocalDate.of(2029, 9, 30)));
        assertThat(year.through(year)).isEqualTo("2029/30");
        assertThat(year.through(year.plus(2))).isEqualTo("2029/30 to 2031/32");
    }

    /** Irish summer time is an hour ahead of UTC. */
    @ParameterizedTest
    @CsvSource({"2030-09-30T21:59:59Z, 2029", "2030-09-30T22:00:00Z, 2030", "2031-01-01T00:00:00Z, 2030"})
    void aCapacityYearTurnsAtElevenAtNight(Instant time, int startYear) {
        assertThat(CapacityYear.holding(time)).isEqualTo(new CapacityYear(startYear));
    }
}
