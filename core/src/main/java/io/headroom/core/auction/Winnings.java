package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;

/** What some pairs of an outcome cleared, and what they are paid for the Capacity Year, in euro. */
public record Winnings(Megawatts cleared, BigDecimal euro) {
    /** [A15] Each MW at the greater of the clearing price and its own, rounded once. */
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
