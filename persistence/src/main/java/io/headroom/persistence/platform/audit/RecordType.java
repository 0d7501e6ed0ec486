package io.headroom.persistence.platform.audit;

/** The kinds of record that an audit event can be about. */
public enum RecordType {
    COMPANY("Company"),
    ACCOUNT("User"),
    NODE("Node"),
    AUCTION("Auction"),
    UNIT("Unit"),
    APPLICATION("Application"),
    OPT_OUT("Opt-out"),
    /** An offer, identified by the id of the unit's application. */
    OFFER("Offer"),
    /** An earlier award or, with the id zero, an import. */
    AWARD("Earlier award"),
    /** A unit's delivery. Both this type and {@link #MIX} are identified by the id of the Capacity Market Unit. */
    DELIVERY("Delivery"),
    MIX("Mix of generators"),
    SALE("Sale of a unit"),
    /** The list of holidays, which has the id zero. */
    HOLIDAYS("Holidays"),
    /** The Help page, which has the id zero. */
    HELP("Help page"),
    /** The offer key, which also has the id zero. */
    OFFER_KEY("Offer key");

    private final String label;

    RecordType(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
