package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;

/** The MW that a set of pairs cleared, and their total payment for the Capacity Year, in euro. */
public record Winnings(Megawatts cleared, BigDecimal euro) {
    /**
     * [A15] Totals the pairs, paying each the greater of the clearing price and its own price. The sum is rounded once.
     */
    public static Winnings of(Collection<PairResult> pairs, BigDecimal clearingPrice) {
        return new Winnings(
                pairs.stream().map(PairResult::cleared).reduce(Megawatts.ZERO, Megawatts::plus),
                pairs.stream()
                        .map(pair -> pair.euroPrice()
                                .max(clearingPrice)
                                .multiply(pair.cleared().decimal()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .setScale(2, RoundingMode.HALF_UP));
    }

    public Winnings minus(Winnings other) {
        return new Winnings(cleared.minus(other.cleared), euro.subtract(other.euro));
    }
}
