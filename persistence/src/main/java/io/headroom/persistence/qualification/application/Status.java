package io.headroom.persistence.qualification.application;

/** The status of an application, as operators and regulators see it. {@link Transition} lists how it can change. */
public enum Status {
    DRAFT("Draft"),
    SUBMITTED("Needs a decision"),
    WITHDRAWN("Withdrawn"),
    DECIDED("Decided, not released"),
    RELEASED("Released"),
    SENT_BACK("Sent back"),
    APPROVED("Approved");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isLive() {
        return this != DRAFT && this != WITHDRAWN;
    }

    public boolean awaitsDecision() {
        return this == SUBMITTED || this == SENT_BACK;
    }
}
