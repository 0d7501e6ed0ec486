package io.headroom.core.auction;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Questions prices and rates that are lawful, but are more likely to be slips. */
public final class Slips {
    private static final BigDecimal KW_IN_MW = new BigDecimal(1_000);

    /** The euro has been worth between about £0.57 and £0.98 since it began. */
    private static final BigDecimal LEAST_GBP_PER_EUR = new BigDecimal("0.55");

    private Slips() {}

    /** Many people price capacity by the kW, and a formula that points at an empty cell gives 0. */
    public static Optional<String> inPrice(String subject, BigDecimal price, Currency currency) {
        return Optional.of(subject + " is " + currency.show(price) + " per MW a year. "
                        + (price.signum() == 0
                                ? "Check that you mean zero."
                                : "If you meant that per kW, the price is " + currency.show(price.multiply(KW_IN_MW))
                                        + "."))
                .filter(any -> price.signum() >= 0 && price.compareTo(KW_IN_MW) < 0);
    }

    public static List<String> inTerms(AuctionTerms terms) {
        return Stream.of(
                        inPrice("The Auction Price Cap", terms.auctionPriceCap(), Currency.EUR),
                        inPrice("The Existing Capacity Price Cap", terms.existingCapacityPriceCap(), Currency.EUR),
                        inExchangeRate(terms.gbpPerEur()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> inExchangeRate(BigDecimal rate) {
        if (rate.signum() <= 0 || (rate.compareTo(LEAST_GBP_PER_EUR) >= 0 && rate.compareTo(BigDecimal.ONE) < 0)) {
            return Optional.empty();
        }
        BigDecimal inverse = BigDecimal.ONE.divide(rate, 4, RoundingMode.HALF_UP);
        return Optional.of("The exchange rate makes one euro worth £" + Decimals.show(rate)
                + ", which is unlikely. It sets every sterling unit's cap and payment."
                + (inverse.compareTo(LEAST_GBP_PER_EUR) >= 0 && inverse.compareTo(BigDecimal.ONE) < 0
                        ? " If you gave euro for one pound, the rate is " + Decimals.show(inverse) + "."
                        : ""));
    }
}
