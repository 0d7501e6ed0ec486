package io.headroom.core.auction;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What became of one pair.
 *
 * @param number its place in its offer, from 1
 * @param paymentPrice in the offer's currency; null if nothing cleared
 * @param reason why it cleared, or why not; for a part, why the rest did not, unless an area needed just that part
 * @param area the area that the reason is about, if it is about one
 */
public record PairResult(
        Offer offer,
        int number,
        BigDecimal euroPrice,
        Megawatts cleared,
        @Nullable BigDecimal paymentPrice,
        Reason reason,
        @Nullable String area) {
    public Offer.Pair pair() {
        return offer.pairs().get(number - 1);
    }

    /** The pair, cut to what cleared. */
    public Offer.Pair asAwarded() {
        return new Offer.Pair(pair().price(), cleared, pair().flexible(), pair().years());
    }

    /** For one Capacity Year, in the offer's currency. */
    public BigDecimal annualPayment() {
        return requireNonNullElse(paymentPrice, BigDecimal.ZERO)
                .multiply(cleared.decimal())
                .setScale(2, RoundingMode.HALF_UP);
    }

    /** The reason in plain words. */
    public String explanation() {
        boolean partly = !cleared.isZero() && !cleared.equals(pair().mw());
        return (!partly
                        ? ""
                        : reason == Reason.NEEDED_FOR_AREA ? "Cleared in part. " : "Cleared in part. For the rest: ")
                + reason.explain(area);
    }
}
