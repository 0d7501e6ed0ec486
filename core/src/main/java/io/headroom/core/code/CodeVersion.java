package io.headroom.core.code;

/**
 * A version of the Capacity Market Code, named after the last modification that it includes. The constants run from
 * oldest to newest, and each includes the modifications before it.
 */
public enum CodeVersion {
    BASELINE("Before CMC_08_19"),
    CMC_08_19("CMC_08_19: variable generators in aggregated units"),
    CMC_12_21_PROPOSED("CMC_12_21 as proposed"),
    CMC_12_21("CMC_12_21: de-rating of commissioned capacity"),
    CMC_11_22("CMC_11_22: Annual Run Hours Limit de-rating"),
    CMC_08_22("CMC_08_22: maximum quantities for locational constraints"),
    CMC_03_25("CMC_03_25: cumulative Proportion of Delivered Capacity");

    private final String label;

    CodeVersion(String label) {
        this.label = label;
    }

    public static CodeVersion latest() {
        return values()[values().length - 1];
    }

    public String label() {
        return label;
    }

    /** Returns the label without its description, short enough for a column heading. */
    public String shortLabel() {
        return label.replaceFirst(":.*", "");
    }

    public boolean includes(CodeVersion modification) {
        return compareTo(modification) >= 0;
    }

    /** Annual Run Hours Limits count from CMC_11_22. */
    public boolean deRatesRunHours() {
        return includes(CMC_11_22);
    }

    /** Locational Capacity Constraints have maxima from CMC_08_22. */
    public boolean hasMaximumQuantities() {
        return includes(CMC_08_22);
    }

    /** Whether an auction can be run under this version. A proposed version is only for comparison. */
    public boolean canBindAuction() {
        return this != CMC_12_21_PROPOSED;
    }
}
