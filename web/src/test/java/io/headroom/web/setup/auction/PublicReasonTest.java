package io.headroom.web.setup.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublicReasonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "It cost €381m",
                "£ 90",
                "EUR 5",
                "905 million",
                "a 12-MW unit",
                "7.5GW",
                "40 megawatts",
                "at 146,920",
                "at 146 920",
                "at 146920.",
                "69 de-rated MW short",
                "only 6841.9 cleared",
                "45.200 of it",
                "90k",
                "5 €"
            })
    void anAmountIsRefused(String reason) {
        assertThatThrownBy(() -> PublicReason.check("reason", reason)).hasMessageContaining("no price or MW");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Run 1 of T-4 2031/32 broke F.8.4.4(c) and F.4.1.10",
                "GU_400123 was left out on 24.12.2026 at 17:00",
                "See SEM-25-035 and receipt O-00202-1",
                "2 maxima, in 3 months",
                "See clause 4.12",
                "It closed at 17.00",
                "High Court record 2026/10432"
            })
    void datesClausesAndNamesAreNot(String reason) {
        assertThat(PublicReason.check("reason", reason)).isEqualTo(reason);
    }
}
