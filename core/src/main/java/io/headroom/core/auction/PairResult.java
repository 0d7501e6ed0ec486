package io.headroom.core.auction;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The result for one pair: how much of it cleared, the price that it is paid, and why.
 *
 * @param number its place in its offer, from 1
 * @param paymentPrice in the offer's currency; null if nothing cleared
 * @param reason why the pair cleared, or why not. For a partly cleared pair it says why the rest did not clear, unless
 *     an area needed exactly the part that did
 * @param area the area that the reason concerns, if any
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

    /** Returns the pair with its MW reduced to the MW that cleared. */
    public Offer.Pair asAwarded() {
        return new Offer.Pair(pair().price(), cleared, pair().flexible(), pair().years());
    }

    /** Returns the payment for one Capacity Year, in the offer's currency. */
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
