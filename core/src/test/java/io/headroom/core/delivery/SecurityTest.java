package io.headroom.core.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class SecurityTest {
    private static final LocalDate STEP = LocalDate.of(2029, 9, 1);
    private static final RateSchedule RATES = new RateSchedule(List.of(
            new RateSchedule.Rate(null, new BigDecimal(10_000), new BigDecimal(15_000)),
            new RateSchedule.Rate(STEP, new BigDecimal(30_000), new BigDecimal(40_000))));

    @Test
    void securityStepsUpInTheUnitsCurrency() {
        Security security = new Security(RATES, Megawatts.of("10.5"), Currency.GBP, new BigDecimal("0.86"));

        // 10.5 × 10,000 × 0.86, and 10.5 × 30,000 × 0.86.
        assertThat(security.on(STEP.minusDays(1)).value()).isEqualByComparingTo("90300");
        assertThat(security.on(STEP).value()).isEqualByComparingTo("270900");
        assertThat(security.nextAbove(new BigDecimal(90_300), STEP.minusDays(1)))
                .map(Security.Due::from)
                .contains(STEP);
        assertThat(security.nextAbove(new BigDecimal(270_900), STEP.minusDays(1)))
                .isEmpty();
        assertThat(security.nextAbove(BigDecimal.ZERO, STEP)).isEmpty();
    }

    @Test
    void endingEarlyCostsThatDaysRate() {
        assertThat(EarlyTermination.charge(RATES, Megawatts.of("210"), STEP.minusDays(1))
                        .value())
                .isEqualByComparingTo("3150000");
        assertThat(EarlyTermination.charge(RATES, Megawatts.of("210"), STEP).value())
                .isEqualByComparingTo("8400000");
    }

    @Test
    void onlyAMultiYearAwardHasADateForFinancialCompletion() {
        Instant results = Instant.parse("2027-01-15T12:00:00Z");

        // Noon in Ireland, which is then on summer time.
        assertThat(EarlyTermination.financialCompletionDue(results, 2)).contains(Instant.parse("2028-07-15T11:00:00Z"));
        assertThat(EarlyTermination.financialCompletionDue(results, 1)).isEmpty();
    }
}
