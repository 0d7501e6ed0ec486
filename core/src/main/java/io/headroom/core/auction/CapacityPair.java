package io.headroom.core.auction;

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
}
