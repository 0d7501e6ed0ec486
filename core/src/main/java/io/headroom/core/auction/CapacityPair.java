package io.headroom.core.auction;

/** [A10] A pair as its participant offers it: all Existing Capacity, or all New. */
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
