package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShortfallCauseTest {
    private static final NetConstraint ISLAND = new NetConstraint("Island", null, Megawatts.ZERO, Megawatts.of("60"));
    private static final NetConstraint CITY = new NetConstraint("City", "Island", Megawatts.of("100"), null);

    @Test
    void aMaximumOfTheOuterAreaIsNamed() {
        assertThat(cause(pair(10, "120", true)))
                .isEqualTo(
                        "Enough was offered there: 120.000 MW. Of that, 60.000 MW could not clear, because Island reached its Net Maximum Quantity.");
    }

    @Test
    void aPairThatWaitsTakesTheCauseOfTheOneBeforeIt() {
        assertThat(cause(pair(10, "20", true), pair(20, "70", false), pair(30, "5", true)))
                .isEqualTo(
                        "Only 95.000 MW was offered there, which is 5.000 MW too little. Of that, 75.000 MW could not clear, because an inflexible pair would have taken Island over its Net Maximum Quantity.");
    }

    private static String cause(Offer.Pair... pairs) {
        ClearingResult result = Clearing.run(
                new AuctionInput(
                        CodeVersion.latest(),
                        new DemandCurve(List.of(
                                new DemandCurve.Point(Megawatts.ZERO, new BigDecimal(100)),
                                new DemandCurve.Point(Megawatts.of("500"), new BigDecimal(100)))),
                        BigDecimal.ZERO,
                        "",
                        null,
                        List.of(ISLAND, CITY),
                        List.of(new Offer("A", "City", Currency.EUR, false, false, List.of(pairs)))),
                Supervisor.NONE);

        return ShortfallCause.of(result.areas().get(1), result.areas(), result.pairs());
    }

    private static Offer.Pair pair(int price, String mw, boolean flexible) {
        return new Offer.Pair(new BigDecimal(price), Megawatts.of(mw), flexible, 1);
    }
}
