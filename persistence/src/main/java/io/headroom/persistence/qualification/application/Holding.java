package io.headroom.persistence.qualification.application;

/** Which capacity a subject has. It decides which questions apply. */
public enum Holding {
    EXISTING("Existing Capacity only"),
    NEW("New Capacity only"),
    BOTH("Existing Capacity, with an increase or a change"),
    MOVED("Existing Capacity, moving from another Demand Side Unit");

    private final String label;

    Holding(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean statesExisting() {
        return this != NEW;
    }

    public boolean statesTotal() {
        return this == NEW || this == BOTH;
    }
}
