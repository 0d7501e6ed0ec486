package io.headroom.core.qualification;

import static io.headroom.core.qualification.Examples.plant;
import static io.headroom.core.qualification.Examples.qualify;
import static io.headroom.core.qualification.Examples.size;
import static io.headroom.core.qualification.Examples.unit;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.quantity.Megawatts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A turbine of 100 MW (85 de-rated) won 35 MW of New Capacity for an extension to 150 MW (120 de-rated). */
class NettingTest {
    private static final AwardedNew EXTENSION =
            new AwardedNew(Megawatts.of("35"), new AwardedNew.Existing(Megawatts.of("100"), Megawatts.of("85")));

    /** 125 MW de-rates to 100 and 200 MW to 160. At 125 MW existing, 15 MW of the award are existing and 20 are not. */
    @ParameterizedTest
    @CsvSource({
        "100, 150, 85, 0",
        "150, 150, 85, 0",
        "150, 200, 85, 40",
        "125, 150, 85, 0",
        "100, 200, 85, 40",
        "100, 100, 50, 0"
    })
    void theAwardComesOffWhateverTheApplicationCountsItAs(
            String existing, String total, String netExisting, String netNew) {
        CandidateUnit turbine = unit(
                UnitKind.GENERATOR, plant("Gas Turbine", size(existing), size(total), Nomination.IN_FULL, existing));

        QualifiedCapacity capacity =
                qualify(new CapacityMarketUnit("CMU", List.of(turbine), 10, EXTENSION.mw(), List.of(EXTENSION)));

        assertThat(capacity.netExisting().value()).isEqualTo(Megawatts.of(netExisting));
        assertThat(capacity.netNew().value()).isEqualTo(Megawatts.of(netNew));
        assertThat(capacity.firmOfferRequirement().value()).isEqualTo(Megawatts.of(netExisting));
    }

    /** The awards reach from 85 to 120 MW and from 120 to 155 MW, and 130 MW are now existing. */
    @Test
    void awardsAreStackedInOrder() {
        assertThat(AwardedNew.notYetExisting(
                        List.of(EXTENSION, EXTENSION),
                        new AwardedNew.Existing(Megawatts.of("160"), Megawatts.of("130"))))
                .containsExactly(Megawatts.ZERO, Megawatts.of("25"));
    }

    @Test
    void aHigherFactorAloneMakesNothingExisting() {
        assertThat(AwardedNew.undelivered(
                        List.of(EXTENSION), new AwardedNew.Existing(Megawatts.of("100"), Megawatts.of("95"))))
                .isEqualTo(Megawatts.of("35"));
    }
}
