package io.headroom.web.clearing.offer;

/** Where a unit's pairs in a run come from. */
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
