package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemandCurveTest {
    @Test
    void aVerticalDropIsAllowed() {
        assertThat(new DemandCurve(List.of(point(0, 100), point(50, 100), point(50, 20), point(60, 0))).faults())
                .isEmpty();
    }

    @Test
    void aCurveStartsAtZeroAndNeverRises() {
        assertThat(new DemandCurve(List.of(point(5, 100), point(50, 101), point(49, -1))).faults())
                .extracting(Fault::path)
                .containsExactlyInAnyOrder(
                        "demandCurve[0].mw", "demandCurve[1].price", "demandCurve[2].mw", "demandCurve[2].price");
    }

    private static DemandCurve.Point point(int mw, int price) {
        return new DemandCurve.Point(new Megawatts(mw * 1000L), new BigDecimal(price));
    }
}
