package io.headroom.core.auction;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Sorts an auction's pairs into tie-break order [A15]: lower price first, then clean units, then shorter duration, then
 * the lot. The lot is a SHA-256 hash of the auction's seed and the unit's ID.
 */
final class Ranking {
    /** A pair, with its price in euro cents. Its number counts from 1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
    record Ranked(Offer offer, int number, long price, byte[] lot) {
        Offer.Pair pair() {
            return offer.pairs().get(number - 1);
        }
    }

    private Ranking() {}

    static List<Ranked> of(AuctionInput input) {
        MessageDigest sha256 = sha256();
        List<Ranked> pairs = new ArrayList<>();
        for (Offer offer : input.offers()) {
            byte[] lot = sha256.digest((input.lotSeed() + ":" + offer.unit()).getBytes(UTF_8));
            for (int i = 0; i < offer.pairs().size(); i++) {
                pairs.add(new Ranked(
                        offer,
                        i + 1,
                        Book.cents(input.inEuro(offer, offer.pairs().get(i))),
                        lot));
            }
        }
        pairs.sort(Comparator.comparingLong(Ranked::price)
                .thenComparing(ranked -> !ranked.offer().clean())
                .thenComparingInt(ranked -> ranked.pair().years())
                .thenComparing(Ranked::lot, Arrays::compareUnsigned));
        return pairs;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
