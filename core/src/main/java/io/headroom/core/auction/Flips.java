package io.headroom.core.auction;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A choice of which pairs in a crowd clear, stored as a linked list of flips. By default the pairs priced below the
 * margin clear and the others do not; each flip reverses that for one pair. Null is the empty list.
 */
record Flips(int pair, @Nullable Flips earlier) {
    /** The kW that flipping the pair adds, or, if negative, takes away. */
    static long move(Book book, long margin, int pair) {
        return book.price[pair] < margin ? -book.size[pair] : book.size[pair];
    }

    static long loss(Book book, long margin, int pair) {
        return (book.price[pair] - margin) * move(book, margin, pair);
    }

    static @Nullable Flips join(@Nullable Flips some, @Nullable Flips others) {
        Flips both = others;
        for (Flips flip = some; flip != null; flip = flip.earlier) {
            both = new Flips(flip.pair, both);
        }
        return both;
    }

    static BitSet pairs(@Nullable Flips flips) {
        BitSet pairs = new BitSet();
        for (Flips flip = flips; flip != null; flip = flip.earlier) {
            pairs.set(flip.pair);
        }
        return pairs;
    }

    static boolean takes(Book book, long margin, BitSet flipped, int pair) {
        return (book.price[pair] < margin) != flipped.get(pair);
    }

    /** [A15] Whether {@code one} wins the tie-break: it clears the first pair on which the two choices differ. */
    static boolean winsTie(Book book, long margin, @Nullable Flips one, @Nullable Flips other) {
        BitSet flipped = pairs(one);
        BitSet differing = pairs(other);
        differing.xor(flipped);
        return takes(book, margin, flipped, differing.nextSetBit(0));
    }
}
