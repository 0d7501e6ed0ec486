package io.headroom.persistence.qualification.application;

public enum Outcome {
    ACCEPTED("Accepted"),
    SUBSTITUTED("Values substituted"),
    REJECTED("Rejected"),
    /** E.7.8.2: on values that the System Operators entered. */
    ALTERNATIVE("Qualified without applying");

    private final String label;

    Outcome(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether it departs from what the participant asked for. */
    public boolean isAdverse() {
        return this != ACCEPTED;
    }

    public boolean needsGrounds() {
        return this == SUBSTITUTED || this == REJECTED;
    }
}
