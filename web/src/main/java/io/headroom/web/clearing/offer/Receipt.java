package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The record of one version of an offer: who submitted which pairs, for which unit and when.
 *
 * @param pairs the pairs offered; empty for a withdrawal
 * @param salt random text that stops anyone from guessing the prices from the digest
 * @param signature null, like the auction's id, in a receipt from before Headroom signed them
 */
public record Receipt(
        String receipt,
        String receivedAt,
        String submittedBy,
        String company,
        String capacityMarketUnit,
        String auction,
        Currency currency,
        List<Line> pairs,
        String salt,
        @Nullable Long auctionId,
        @Nullable String signature) {
    public record Line(CapacityPair.Capacity capacity, BigDecimal price, BigDecimal mw, boolean flexible, int years) {
        public static Line of(CapacityPair offered) {
            Offer.Pair pair = offered.pair();
            return new Line(offered.capacity(), pair.price(), pair.mw().decimal(), pair.flexible(), pair.years());
        }

        public CapacityPair value() {
            return new CapacityPair(capacity, new Offer.Pair(price, Megawatts.of(mw), flexible, years));
        }
    }

    public List<CapacityPair> offered() {
        return pairs.stream().map(Line::value).toList();
    }
}
