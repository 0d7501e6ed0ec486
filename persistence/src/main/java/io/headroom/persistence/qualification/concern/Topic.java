package io.headroom.persistence.qualification.concern;

/** The parts of an application that a concern can be about. */
public enum Topic {
    SIZE("Initial Capacity, and whether it is existing or new"),
    ON_TIME("Maximum On Time"),
    RUN_HOURS("Run-hour limits, and a declared run-hour factor"),
    NOMINATION("Nominations, and the Tolerance Class"),
    FIRM_ACCESS("Firm Network Access Capacity"),
    DURATION("Maximum Capacity Duration"),
    OTHER("Evidence, or another matter that changes no figure");

    private final String label;

    Topic(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
