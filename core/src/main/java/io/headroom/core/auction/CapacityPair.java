package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import java.util.List;

/**
 * A price-quantity pair as a participant enters it, marked as either all Existing Capacity or all New Capacity [A10].
 */
public record CapacityPair(Capacity capacity, Offer.Pair pair) {
    public enum Capacity {
        EXISTING("Existing"),
        NEW("New");

        private final String label;

        Capacity(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Sums the pairs of one kind that last into the year that is this many years after the first. */
    static Megawatts reaching(int later, Capacity capacity, List<CapacityPair> pairs) {
        return pairs.stream()
                .filter(offered -> offered.capacity() == capacity
                        && (later == 0 || offered.pair().years() > later))
                .map(offered -> offered.pair().mw())
                .reduce(Megawatts.ZERO, Megawatts::plus);
    }
}
