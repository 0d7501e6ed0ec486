package io.headroom.core.auction;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** What the clearing price makes of each pair: barred, exempt, bound to clear, or none of these. */
final class Eligibility {
    /** [A12] Multi-year and above the clearing price, or behind such a pair, with no exemption. */
    final boolean[] barred;

    /** F.8.4.4(c): priced below the clearance ratio. */
    final boolean[] mustClear;

    /** Whether an exempt pair can have to wait for this one. */
    final boolean[] oneYear;

    /**
     * F.8.4.4(f) [A14]: for an exempt pair, the area whose one-year pairs it waits for, which is 0 for the whole
     * auction; for others, {@link Book#NONE}. The innermost area that qualifies is enough, since any wider one asks more.
     */
    final int[] gate;

    Eligibility(
            List<Ranking.Ranked> ranked,
            int[] previous,
            int[] area,
            AreaTree areas,
            long clearingPrice,
            BigDecimal ratio) {
        int count = ranked.size();
        barred = new boolean[count];
        mustClear = new boolean[count];
        oneYear = new boolean[count];
        gate = new int[count];
        long protectedBelow = ratio.multiply(BigDecimal.valueOf(clearingPrice))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        long[] ordinary = new long[areas.count];
        for (int i = 0; i < count; i++) {
            Ranking.Ranked pair = ranked.get(i);
            boolean longAndDear = pair.pair().years() > 1 && pair.price() > clearingPrice;
            barred[i] = (longAndDear && !pair.offer().exempt()) || (previous[i] != Book.NONE && barred[previous[i]]);
            mustClear[i] = pair.price() < protectedBelow;
            oneYear[i] = pair.pair().years() == 1 && !barred[i];
            gate[i] = longAndDear && !barred[i] ? area[i] : Book.NONE;
            if (!barred[i] && !longAndDear) {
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
