package io.headroom.persistence.platform.access;

import java.util.EnumSet;

/**
 * The stages that an auction passes through, in order. The current stage is worked out from the auction's records and
 * the time, and is never stored.
 */
public enum Stage {
    PREPARING("Being prepared"),
    ANNOUNCED("Applications not yet open"),
    APPLICATIONS("Taking applications"),
    ASSESSMENT("Assessing applications"),
    PROVISIONAL("Provisional decisions released"),
    QUALIFIED("Final decisions approved"),
    FINAL_PACK("Final pack published"),
    OFFERS("Taking offers"),
    /**
     * Offers have closed and no run is in progress or in force, so the inputs of the next run can still be corrected.
     */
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

    /** Returns the stages from this stage to {@code last}, both included. */
    public Stage[] through(Stage last) {
        return EnumSet.range(this, last).toArray(Stage[]::new);
    }
}
