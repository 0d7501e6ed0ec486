package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;

/** {@code headroom test sweep}: the engine's properties on 6,000 auctions, enough to meet every kind of case. */
@Tag("sweep")
class ClearingSweepTest extends ClearingPropertiesTest {
    @Override
    int auctions() {
        return 6_000;
    }

    @Override
    void checkCoverage(Map<String, Integer> covered) {
        super.checkCoverage(covered);
        assertThat(covered)
                .containsKeys("exempt pair cleared", "shortfall", "tie", "inner requirements above the outer maximum")
                .containsKeys(Stream.of(Reason.values())
                        .filter(reason -> reason != Reason.NOT_PROVEN)
                        .map(Reason::name)
                        .toArray(String[]::new));
        assertThat(covered.values()).as("%s", covered).allMatch(times -> times >= 10);
    }
}
