package io.headroom.persistence.platform.audit;

public enum RecordType {
    COMPANY("Company"),
    ACCOUNT("User"),
    NODE("Node"),
    AUCTION("Auction"),
    UNIT("Unit"),
    APPLICATION("Application"),
    OPT_OUT("Opt-out"),
    /** By the id of the unit's application. */
    OFFER("Offer"),
    AWARD("Earlier award"),
    /** By the id of the Capacity Market Unit, as is the next. */
    DELIVERY("Delivery"),
    MIX("Mix of generators");

    private final String label;

    RecordType(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
