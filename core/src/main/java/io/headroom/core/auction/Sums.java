package io.headroom.core.auction;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The set of totals that can be made from some sizes, each taken whole or not at all, stored as a bit set. For example,
 * sizes 2 and 5 make 0, 2, 5 and 7.
 */
final class Sums {
    private final long[] words;
    private int used = 1;

    /** Creates a set that holds only zero. Totals above {@code most} may be dropped as sizes are added. */
    Sums(long most) {
        words = new long[Math.toIntExact(most / Long.SIZE + 1)];
        words[0] = 1;
    }

    static Sums of(int[] sizes) {
        Sums sums = new Sums(IntStream.of(sizes).asLongStream().sum());
        // Add the small sizes first, while the bit set is still short.
        IntStream.of(sizes).sorted().forEach(sums::add);
        return sums;
    }

    /** Marks in {@code picked} a subset of {@code sizes[from, to)} that sums to the total. Such a subset must exist. */
    static void pick(int[] sizes, int from, int to, long total, boolean[] picked) {
        if (to - from == 1) {
            picked[from] = total > 0;
        } else if (total > 0) {
            int middle = (from + to) >>> 1;
            Sums left = of(Arrays.copyOfRange(sizes, from, middle));
            Sums right = of(Arrays.copyOfRange(sizes, middle, to));
            long share = left.atMost(total);
            while (!right.has(total - share)) {
                share = left.atMost(share - 1);
            }
            pick(sizes, from, middle, share, picked);
            pick(sizes, middle, to, total - share, picked);
        }
    }

    Sums copy(long most) {
        Sums copy = new Sums(most);
        copy.used = Math.min(used, copy.words.length);
        System.arraycopy(words, 0, copy.words, 0, copy.used);
        return copy;
    }

    void add(int size) {
        int skip = size / Long.SIZE;
        int shift = size % Long.SIZE;
        used = Math.min(words.length, used + skip + 1);
        for (int to = used - 1; to > skip; to--) {
            // Two shifts, because Java takes a shift of 64 as none.
            words[to] |= (words[to - skip] << shift) | (words[to - skip - 1] >>> 1 >>> (Long.SIZE - 1 - shift));
        }
        if (skip < used) {
            words[skip] |= words[0] << shift;
        }
    }

    /**
     * Adds a size of which any amount can be taken. It is added as pieces of 1, 2, 4 and so on, which make every
     * amount.
     */
    void addFlexible(int size) {
        for (int piece = 1, left = size; left > 0; left -= piece, piece *= 2) {
            add(Math.min(piece, left));
        }
    }

    boolean has(long total) {
        return total / Long.SIZE < used && (words[(int) (total / Long.SIZE)] & (1L << total)) != 0;
    }

    /** Returns the greatest total in the set that is at or below {@code total}, which must not be negative. */
    long atMost(long total) {
        long from = Math.min(total, (long) used * Long.SIZE - 1);
        int at = (int) (from / Long.SIZE);
        long word = words[at] & (-1L >>> (Long.SIZE - 1 - from % Long.SIZE));
        while (word == 0) {
            word = words[--at];
        }
        return (long) at * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(word);
    }

    /**
     * Returns the least total in the set that is at or above {@code total}. If there is none, returns the first such
     * total that the set could have dropped.
     */
    long atLeast(long total) {
        long mask = -1L << total;
        for (int at = (int) (total / Long.SIZE); at < used; at++, mask = -1L) {
            if ((words[at] & mask) != 0) {
                return (long) at * Long.SIZE + Long.numberOfTrailingZeros(words[at] & mask);
            }
        }
        return Math.max(total, (long) words.length * Long.SIZE);
    }

    int words() {
        return words.length;
    }
}
