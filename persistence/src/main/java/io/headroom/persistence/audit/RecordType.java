package io.headroom.persistence.audit;

public enum RecordType {
    COMPANY,
    NODE,
    AUCTION,
    UNIT,
    APPLICATION,
    AWARD
}
