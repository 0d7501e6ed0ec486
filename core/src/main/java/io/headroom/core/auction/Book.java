package io.headroom.core.auction;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An auction's input in the form that the search uses: arrays of whole kW and cents, with one element for each pair.
 * Pairs are numbered in tie-break order, so the cheapest comes first.
 */
final class Book {
    static final int NONE = -1;

    final List<Ranking.Ranked> ranked;
    final Demand demand;
    final AreaTree areas;
    final int count;
    final long[] price;
    final int[] size;
    final boolean[] flexible;

    /** The innermost area of each pair. */
    final int[] area;

    /**
     * For each pair, its unit's next cheaper pair ({@code previous}) and next dearer pair ({@code next}), or
     * {@link #NONE}.
     */
    final int[] previous;

    final int[] next;

    /** How many kW the Demand Curve buys at the pair's price. */
    final long[] demanded;

    final ClearingPrice clearingPrice;
    final Eligibility eligibility;

    Book(AuctionInput input) {
        ranked = Ranking.of(input);
        demand = new Demand(input.demandCurve());
        areas = new AreaTree(input.constraints());
        count = ranked.size();
        price = new long[count];
        size = new int[count];
        flexible = new boolean[count];
        area = new int[count];
        previous = new int[count];
        next = new int[count];
        demanded = new long[count];
        Map<String, Integer> lastOfUnit = new HashMap<>();
        for (int i = 0; i < count; i++) {
            Ranking.Ranked pair = ranked.get(i);
            price[i] = pair.price();
            size[i] = Math.toIntExact(pair.pair().mw().kilowatts());
            flexible[i] = pair.pair().flexible();
            area[i] = areas.numberOf(pair.offer().area());
            demanded[i] = i > 0 && price[i] == price[i - 1] ? demanded[i - 1] : demand.quantityWorth(2 * price[i]);
            next[i] = NONE;
            previous[i] = requireNonNullElse(lastOfUnit.put(pair.offer().unit(), i), NONE);
            if (previous[i] != NONE) {
                next[previous[i]] = i;
            }
        }
        clearingPrice = ClearingPrice.of(price, size, demanded, demand);
        eligibility = new Eligibility(ranked, previous, area, areas, clearingPrice.cents(), input);
    }

    static long cents(BigDecimal euro) {
        return euro.movePointRight(2).longValueExact();
    }

    static BigDecimal euro(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }

    /** Returns the kW cleared in each area. Element 0 is the total for the whole auction. */
    long[] sums(int[] cleared) {
        long[] sums = new long[areas.count];
        for (int i = 0; i < count; i++) {
            areas.add(sums, area[i], cleared[i]);
        }
        return sums;
    }

    Score score(int[] cleared) {
        long[] sums = sums(cleared);
        return demand.score(
                areas.shortfall(sums),
                sums[0],
                IntStream.range(0, count).mapToLong(i -> price[i] * cleared[i]).sum());
    }

    /** Returns the score of clearing in price order, ignoring areas and inflexibility. No outcome has more welfare. */
    Score meritOrder() {
        long total = 0;
        long cost = 0;
        for (int i = 0; i < count && total < demanded[i]; i++) {
            long amount = eligibility.barred[i] ? 0 : Math.min(size[i], demanded[i] - total);
            total += amount;
            cost += price[i] * amount;
        }
        return demand.score(0, total, cost);
    }
}
