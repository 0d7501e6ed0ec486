package io.headroom.core.auction;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Works out why each pair of an outcome did or did not clear. The {@link Reason} that it gives is always true of the
 * outcome.
 */
final class PairReasons {
    /** A reason and the area that it concerns. The area is 0 if the reason concerns no particular area. */
    record Given(Reason reason, int area) {
        Given(Reason reason) {
            this(reason, 0);
        }
    }

    private final Book book;
    private final int[] cleared;
    private final long[] sums;
    private final boolean proven;

    /**
     * By area: whether all its one-year pairs cleared ({@code gateOpen}), and whether an exempt pair that waits for
     * them cleared ({@code gateUsed}).
     */
    private final boolean[] gateOpen;

    private final boolean[] gateUsed;
    private final Swaps swaps;

    PairReasons(Book book, int[] cleared, boolean proven) {
        this.book = book;
        this.cleared = cleared;
        this.proven = proven;
        sums = book.sums(cleared);
        gateOpen = new boolean[book.areas.count];
        gateUsed = new boolean[book.areas.count];
        Arrays.fill(gateOpen, true);
        for (int pair = 0; pair < book.count; pair++) {
            if (book.eligibility.oneYear[pair] && !isFull(pair)) {
                holders(pair).forEach(area -> gateOpen[area] = false);
            }
            if (book.eligibility.gate[pair] != Book.NONE && cleared[pair] > 0) {
                gateUsed[book.eligibility.gate[pair]] = true;
            }
        }
        swaps = new Swaps(
                book,
                cleared,
                sums,
                pair -> cleared[pair] > 0
                        && !book.eligibility.mustClear[pair]
                        && !servesLaterPair(pair)
                        && !servesExemptPair(pair));
    }

    Given of(int pair) {
        boolean justMeetsArea = needing(pair).stream().anyMatch(area -> sums[area] == book.areas.required[area]);
        return isFull(pair) || justMeetsArea ? whyCleared(pair) : whyNot(pair);
    }

    /**
     * For a pair that cleared above the clearing price, finds an area that would be short if less of the pair cleared:
     * 1 kW less of a flexible pair, or none of an inflexible pair.
     */
    OptionalInt needing(int pair) {
        if (cleared[pair] == 0 || book.price[pair] <= book.clearingPrice.cents()) {
            return OptionalInt.empty();
        }
        int part = book.flexible[pair] ? 1 : cleared[pair];
        return holders(pair)
                .filter(area -> sums[area] - part < book.areas.required[area])
                .findFirst();
    }

    private Given whyCleared(int pair) {
        if (book.price[pair] <= book.clearingPrice.cents()) {
            return new Given(Reason.IN_MERIT);
        }
        OptionalInt needing = needing(pair);
        if (needing.isPresent()) {
            return new Given(Reason.NEEDED_FOR_AREA, needing.getAsInt());
        }
        if (servesLaterPair(pair)) {
            return new Given(Reason.NEEDED_FOR_LATER_PAIR);
        }
        if (servesExemptPair(pair)) {
            return new Given(Reason.NEEDED_FOR_EXEMPT_PAIR);
        }
        return new Given(proven ? Reason.FILLS_ROOM : Reason.NOT_PROVEN);
    }

    private Given whyNot(int pair) {
        int gate = book.eligibility.gate[pair];
        if (book.eligibility.barred[pair]) {
            return new Given(Reason.BARRED);
        }
        if (gate != Book.NONE && !gateOpen[gate]) {
            return new Given(Reason.WAITING_FOR_ONE_YEAR_PAIRS, gate);
        }
        boolean curvePays = book.demanded[pair] > sums[0];
        boolean inMerit = book.price[pair] <= book.clearingPrice.cents();
        boolean wanted = curvePays || inMerit || holders(pair).anyMatch(area -> sums[area] < book.areas.required[area]);
        if (book.previous[pair] != Book.NONE && !isFull(book.previous[pair])) {
            return new Given(wanted ? Reason.WAITING_FOR_CHEAPER_PAIR : Reason.ABOVE_CURVE);
        }
        if (proven && swaps.couldReplaceEquals(pair)) {
            return new Given(Reason.LOST_TIE);
        }
        int part = book.flexible[pair] ? 1 : book.size[pair];
        OptionalInt full = holders(pair)
                .filter(area -> wanted && sums[area] + part > book.areas.maximum[area])
                .findFirst();
        if (full.isPresent()) {
            return new Given(
                    sums[full.getAsInt()] == book.areas.maximum[full.getAsInt()]
                            ? Reason.TURNED_AWAY
                            : Reason.TOO_LARGE_FOR_AREA,
                    full.getAsInt());
        }
        if (!proven) {
            return new Given(Reason.NOT_PROVEN);
        }
        return new Given(
                !book.flexible[pair] && (curvePays || book.price[pair] < book.clearingPrice.cents())
                        ? Reason.TOO_LARGE
                        : Reason.ABOVE_CURVE);
    }

    private boolean isFull(int pair) {
        return cleared[pair] == book.size[pair];
    }

    private boolean servesLaterPair(int pair) {
        return book.next[pair] != Book.NONE && cleared[book.next[pair]] > 0;
    }

    private boolean servesExemptPair(int pair) {
        return book.eligibility.oneYear[pair]
                && (gateUsed[book.area[pair]] || gateUsed[book.areas.parent[book.area[pair]]] || gateUsed[0]);
    }

    /** Returns the areas that contain the pair, from the innermost out to the whole auction. */
    private IntStream holders(int pair) {
        return IntStream.of(book.area[pair], book.areas.parent[book.area[pair]], 0);
    }
}
