package io.headroom.persistence.auction;

/** Where an auction stands. It follows from the record and the clock, and is never stored. */
public enum Stage {
    PREPARING("Being prepared"),
    ANNOUNCED("Applications not yet open"),
    APPLICATIONS("Taking applications"),
    ASSESSMENT("Assessing applications"),
    PROVISIONAL("Provisional decisions released"),
    QUALIFIED("Final decisions approved"),
    FINAL_PACK("Final pack published");

    private final String label;

    Stage(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
