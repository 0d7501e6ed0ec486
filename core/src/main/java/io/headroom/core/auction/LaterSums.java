package io.headroom.core.auction;

/**
 * Tells the tie-break which totals the remaining pairs of a list can make, from any position onward.
 *
 * <p>Every total is a multiple of the step, which is the greatest common divisor of the sizes (1 kW if any pair is
 * flexible). Totals within {@code reach} steps of zero, or of the sum of all the remaining pairs, are known exactly.
 * Between those ends, every multiple of the step is assumed to be possible.
 */
final class LaterSums {
    private final Book book;
    private final int[] pairs;
    private final long reach;
    private final long step;
    private final long[] total;
    private final Sums[] sums;
    private int builtFrom;

    LaterSums(Book book, int[] pairs, long reach) {
        this.book = book;
        this.pairs = pairs;
        this.reach = reach;
        total = new long[pairs.length + 1];
        long common = 0;
        for (int i = pairs.length - 1; i >= 0; i--) {
            total[i] = total[i + 1] + book.size[pairs[i]];
            common = gcd(common, book.flexible[pairs[i]] ? 1 : book.size[pairs[i]]);
        }
        step = Math.max(1, common);
        sums = new Sums[pairs.length + 1];
        builtFrom = pairs.length;
        sums[builtFrom] = new Sums(0);
    }

    /**
     * Rounds {@code kilowatts} up to the next total that the pairs from this position might make. No possible total is
     * skipped.
     */
    long atLeast(int from, long kilowatts) {
        if (kilowatts <= 0 || kilowatts >= total[from]) {
            return Math.max(0, kilowatts) + (kilowatts > total[from] ? Demand.UNLIMITED : 0);
        }
        long taken = (kilowatts + step - 1) / step;
        long leftOut = total[from] / step - taken;
        if (Math.min(taken, leftOut) > reach) {
            return taken * step;
        }
        return taken <= leftOut
                ? sums(from).atLeast(taken) * step
                : total[from] - sums(from).atMost(leftOut) * step;
    }

    /** Rounds down, as {@link #atLeast} rounds up. It uses the fact that the kW left out are also a possible total. */
    long atMost(int from, long kilowatts) {
        return total[from] - atLeast(from, total[from] - kilowatts);
    }

    private Sums sums(int from) {
        for (; builtFrom > from; builtFrom--) {
            int pair = pairs[builtFrom - 1];
            Sums more = sums[builtFrom].copy(Math.min(reach, total[builtFrom - 1] / step));
            if (book.flexible[pair]) {
                more.addFlexible(book.size[pair]);
            } else {
                more.add((int) (book.size[pair] / step));
            }
            sums[builtFrom - 1] = more;
        }
        return sums[from];
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
