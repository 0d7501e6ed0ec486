package io.headroom.persistence.clearing.award;

/** What gave a register entry a new status. Three of these can also end an award. */
public enum Cause {
    ASSESSMENT("Delivery was assessed"),
    LONG_STOP("The Long Stop Date"),
    NOTICE("The holder's notice"),
    FINANCE("Substantial Financial Completion was missed"),
    IMPORT("Its state when it was imported"),
    SET_ASIDE("The Regulatory Authorities set an earlier result aside");

    private final String label;

    Cause(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
