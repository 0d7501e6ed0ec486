package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @Test
    void eachYearIsRoundedToTheCent() {
        // 0.333 × 100.01 = 33.30333
        Payment payment = new Payment(Megawatts.of("0.333"), new BigDecimal("100.01"), 10);

        assertThat(payment.yearly()).isEqualTo("33.30");
        assertThat(payment.overTerm()).isEqualTo("333.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"140|£140,000.00", "999.99|£999,990.00", "0|mean zero"})
    void aPriceUnderAThousandIsQuestioned(BigDecimal price, String said) {
        assertThat(Slips.inPrice("It", price, Currency.GBP)).get().asString().contains(said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.55|", "0.86|", "0.999|", "1.25|the rate is 0.8.", "1|payment.", "8.6|payment.", "0.086|payment."
            })
    void anExchangeRateOutsideItsHistoryIsQuestioned(BigDecimal rate, String ending) {
        List<String> doubts = Slips.inTerms(new AuctionTerms(
                Megawatts.of("100"), new BigDecimal(1_000), new BigDecimal(1_000), rate, BigDecimal.ZERO));

        assertThat(doubts).hasSize(ending == null ? 0 : 1).allMatch(doubt -> doubt.endsWith(ending));
    }
}
