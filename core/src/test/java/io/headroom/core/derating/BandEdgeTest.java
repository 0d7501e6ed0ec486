package io.headroom.core.derating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandEdgeTest {
    private static final List<ArhlBand> BANDS = List.of(
            new ArhlBand(new BigDecimal(500), new BigDecimal("0.14")),
            new ArhlBand(new BigDecimal(1500), new BigDecimal("0.43")),
            new ArhlBand(null, BigDecimal.ONE));

    /** 5% above the edges is 525 and 1,575. An edge is in the band below it. */
    @ParameterizedTest
    @CsvSource({
        "500, false",
        "500.01, true",
        "525, true",
        "525.01, false",
        "1500, false",
        "1501, true",
        "1575, true",
        "1576, false"
    })
    void aLimitIsNearOnlyJustAboveAnEdge(BigDecimal hours, boolean near) {
        assertThat(BandEdge.justBelow(BANDS, List.of(new RunHourLimit(10, hours, RunHourLimit.Basis.PER_YEAR)), 10)
                        .isPresent())
                .isEqualTo(near);
    }

    /** 7,550 ÷ 5 = 1,510. */
    @Test
    void itIsTheAverageThatCounts() {
        assertThat(BandEdge.justBelow(
                        BANDS, List.of(new RunHourLimit(5, new BigDecimal(7550), RunHourLimit.Basis.IN_PERIOD)), 10))
                .contains(
                        "1,510 hours a year is just above the band's edge at 1,500, where the factor would be 0.43 and not 1");
        assertThat(BandEdge.justBelow(BANDS, List.of(), 10)).isEmpty();
    }
}
