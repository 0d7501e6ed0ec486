package io.headroom.persistence.platform.audit;

/** Who may see an event in a record's history, among the people who may see the record. */
public enum Audience {
    /** Only the company, as for changes to its drafts. */
    COMPANY,
    /** Operators, regulators and the monitor. */
    STAFF,
    ALL
}
