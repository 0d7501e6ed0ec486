package io.headroom.core.auction;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Currency;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Converts prices between euro and an offer's own currency. The exchange rate is needed only for sterling. */
record Exchange(Currency currency, @Nullable BigDecimal gbpPerEur) {
    private static final BigDecimal CENT = new BigDecimal("0.01");
    private static final BigDecimal HALF_CENT = new BigDecimal("0.005");

    boolean isPossible() {
        return currency == Currency.EUR || gbpPerEur != null;
    }

    /** [A10] Converts a price to euro, rounded to the cent. */
    BigDecimal toEuro(BigDecimal price) {
        return price.divide(rate(), 2, RoundingMode.HALF_UP);
    }

    /** [A15] Converts a price from euro, rounded to the cent or the penny. */
    BigDecimal fromEuro(BigDecimal euro) {
        return euro.multiply(rate()).setScale(2, RoundingMode.HALF_UP);
    }

    /**
     * Returns the highest price that is still within a euro cap after {@link #toEuro}. Simply converting the cap could
     * give a penny too much.
     */
    BigDecimal highestWithin(BigDecimal euroCap) {
        return euroCap.add(HALF_CENT)
                .multiply(rate())
                .setScale(2, RoundingMode.CEILING)
                .subtract(CENT);
    }

    private BigDecimal rate() {
        return currency == Currency.EUR ? BigDecimal.ONE : requireNonNull(gbpPerEur);
    }
}
