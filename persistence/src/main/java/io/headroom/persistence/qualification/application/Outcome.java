package io.headroom.persistence.qualification.application;

/**
 * What the System Operators decided about an application: to accept it, substitute their own values, reject it, or
 * qualify a unit that did not apply.
 */
public enum Outcome {
    ACCEPTED("Accepted"),
    SUBSTITUTED("Values substituted"),
    REJECTED("Rejected"),
    /** E.7.8.2: the unit did not apply, and qualified on values that the System Operators entered. */
    ALTERNATIVE("Qualified without applying");

    private final String label;

    Outcome(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether the outcome differs from what the participant asked for. */
    public boolean isAdverse() {
        return this != ACCEPTED;
    }

    public boolean needsGrounds() {
        return this == SUBSTITUTED || this == REJECTED;
    }
}
