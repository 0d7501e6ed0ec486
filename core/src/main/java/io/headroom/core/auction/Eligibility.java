package io.headroom.core.auction;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Classifies each pair against the clearing price: barred from clearing, exempt (it may clear only after the one-year
 * pairs), required to clear, or none of these.
 */
final class Eligibility {
    /**
     * [A12] Whether a pair cannot clear: its unit has no exemption, and the pair, or a cheaper pair of the unit, is
     * multi-year and priced above the clearing price.
     */
    final boolean[] barred;

    /** F.8.4.4(c): whether a pair must clear, because it is priced below the clearance ratio × the clearing price. */
    final boolean[] mustClear;

    /** [A14] Whether exempt pairs may have to wait for a pair: it lasts one year, and is neither barred nor behind an exempt pair of its unit. */
    final boolean[] oneYear;

    /**
     * F.8.4.4(f) [A14]: for an exempt pair, the area whose one-year pairs it waits for, where 0 is the whole auction.
     * For other pairs it is {@link Book#NONE}. Only the innermost area that qualifies is kept, since waiting for a
     * wider area is a stricter condition.
     */
    final int[] gate;

    Eligibility(
            List<Ranking.Ranked> ranked,
            int[] previous,
            int[] area,
            AreaTree areas,
            long clearingPrice,
            AuctionInput input) {
        int count = ranked.size();
        barred = new boolean[count];
        mustClear = new boolean[count];
        oneYear = new boolean[count];
        gate = new int[count];
        long protectedBelow = input.offerPriceClearanceRatio()
                .multiply(BigDecimal.valueOf(clearingPrice))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        long[] ordinary = new long[areas.count];
        boolean[] free = new boolean[count];
        for (int i = 0; i < count; i++) {
            Ranking.Ranked pair = ranked.get(i);
            boolean longAndDear = pair.pair().years() > 1 && pair.price() > clearingPrice;
            barred[i] = (longAndDear && !pair.offer().exempt()) || (previous[i] != Book.NONE && barred[previous[i]]);
            mustClear[i] = pair.price() < protectedBelow;
            free[i] = !barred[i]
                    && !longAndDear
                    && (previous[i] == Book.NONE || free[previous[i]] || input.waitsBehindExempt());
            oneYear[i] = pair.pair().years() == 1 && free[i];
            gate[i] = longAndDear && !barred[i] ? area[i] : Book.NONE;
            if (free[i]) {
                areas.add(ordinary, area[i], pair.pair().mw().kilowatts());
            }
        }
        for (int i = 0; i < count; i++) {
            while (gate[i] > 0 && ordinary[gate[i]] >= areas.required[gate[i]]) {
                gate[i] = areas.parent[gate[i]];
            }
        }
    }
}
