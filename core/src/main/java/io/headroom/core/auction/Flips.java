package io.headroom.core.auction;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A subset of a crowd, as a list of the pairs on which it differs from taking just those priced below the margin. Null
 * is the empty list.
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

    /** [A15] Whether the one subset clears the first pair on which it differs from the other. */
    static boolean winsTie(Book book, long margin, @Nullable Flips one, @Nullable Flips other) {
        BitSet flipped = pairs(one);
        BitSet differing = pairs(other);
        differing.xor(flipped);
        return takes(book, margin, flipped, differing.nextSetBit(0));
    }
}
