package io.headroom.core.auction;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One Capacity Market Unit's offer into an auction: one to five price-quantity pairs, at rising prices. For example, a
 * unit might offer 50 MW at €30,000 and a further 20 MW at €45,000.
 *
 * @param area its innermost area, or null if it is in none
 * @param exempt whether the Regulatory Authorities let its multi-year pairs clear above the clearing price [A12]
 */
public record Offer(
        String unit, @Nullable String area, Currency currency, boolean clean, boolean exempt, List<Pair> pairs) {
    public Offer {
        pairs = List.copyOf(pairs);
    }

    /** A price-quantity pair. The price is in the offer's currency, and the MW are its own, not cumulative. */
    public record Pair(BigDecimal price, Megawatts mw, boolean flexible, int years) {}
}
