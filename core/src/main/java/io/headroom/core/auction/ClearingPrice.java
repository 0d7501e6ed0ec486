package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;

/**
 * The Auction Clearing Price [A11]. Pairs are scheduled in rising price, ignoring areas, durations and inflexibility,
 * for as long as the Demand Curve pays for their first kW. The last pair scheduled sets the price.
 *
 * @param below the kW offered before that pair, or -1 if none is scheduled
 * @param inGap whether the curve still pays more than that price where the scheduled offers end
 */
record ClearingPrice(long cents, long below, boolean inGap) {
    static ClearingPrice of(long[] price, int[] size, long[] demanded, Demand demand) {
        int last = Book.NONE;
        long offered = 0;
        // A pair is scheduled if its first kW is worth at least its price.
        while (last + 1 < price.length && offered < demanded[last + 1]) {
            offered += size[++last];
        }
        return last == Book.NONE
                ? new ClearingPrice(0, -1, false)
                : new ClearingPrice(price[last], offered - size[last], demand.worthOf(offered) > 2 * price[last]);
    }

    Worked<BigDecimal> worked() {
        Working working = Working.of("Auction Clearing Price").assuming(Assumption.A11);
        if (below < 0) {
            working.because("No pair is priced at or below the Demand Curve.");
        } else {
            working.because(
                    "Stack every pair in rising price, whatever its area, duration or flexibility. The last whose first kW the Demand Curve pays for starts at %s MW, and its price is the clearing price. What clears can differ from this stack.",
                    new Megawatts(below));
        }
        return working.givesEuro(Book.euro(cents));
    }
}
