package io.headroom.persistence.qualification.application;

/**
 * Whether a unit, generator or Demand Site has Existing Capacity, New Capacity or both, or is moving from another
 * Demand Side Unit. This decides which questions the application asks about it.
 */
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
