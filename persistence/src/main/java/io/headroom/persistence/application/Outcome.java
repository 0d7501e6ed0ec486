package io.headroom.persistence.application;

public enum Outcome {
    ACCEPTED("Accepted"),
    SUBSTITUTED("Values substituted"),
    REJECTED("Rejected");

    private final String label;

    Outcome(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
