package io.headroom.web.clearing.offer;

/** Says whether a unit enters a run with its own offer, with the default offer, or with no offer. */
public enum OfferSource {
    OFFER("Its own offer"),
    DEFAULT("The default offer"),
    NONE("No offer");

    private final String label;

    OfferSource(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
