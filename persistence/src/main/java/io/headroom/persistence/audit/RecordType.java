package io.headroom.persistence.audit;

public enum RecordType {
    COMPANY,
    ACCOUNT,
    NODE,
    AUCTION,
    UNIT,
    APPLICATION,
    /** By the id of the unit's application. */
    OFFER,
    AWARD,
    /** By the id of the Capacity Market Unit, as is the next. */
    DELIVERY,
    MIX
}
