package io.headroom.persistence.platform.access;

import java.util.EnumSet;

/** Where an auction stands. It follows from the record and the clock, and is never stored. */
public enum Stage {
    PREPARING("Being prepared"),
    ANNOUNCED("Applications not yet open"),
    APPLICATIONS("Taking applications"),
    ASSESSMENT("Assessing applications"),
    PROVISIONAL("Provisional decisions released"),
    QUALIFIED("Final decisions approved"),
    FINAL_PACK("Final pack published"),
    OFFERS("Taking offers"),
    /** No run stands, so the inputs of the next can still be corrected. */
    CLOSED("Offers closed"),
    RUN("Being cleared"),
    RELEASED("Provisional results released"),
    FINISHED("Results approved");

    private final String label;

    Stage(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean hasReached(Stage other) {
        return compareTo(other) >= 0;
    }

    /** This stage, the last, and those between. */
    public Stage[] through(Stage last) {
        return EnumSet.range(this, last).toArray(Stage[]::new);
    }
}
