package io.headroom.persistence.platform.audit;

/** Who, of those who may see a record, may see an event in its history. */
public enum Audience {
    /** The company alone, as for its drafts. */
    COMPANY,
    /** Operators, regulators and the monitor. */
    STAFF,
    ALL
}
