package io.headroom.persistence.qualification.application;

/**
 * Whether the Code required the System Operators to reject an application or substitute its values, or only allowed
 * them to.
 */
public enum Ground {
    MANDATORY("Mandatory: the Code leaves the System Operators no choice"),
    DISCRETIONARY("Discretionary: the Code allows this decision, but does not require it");

    private final String label;

    Ground(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
