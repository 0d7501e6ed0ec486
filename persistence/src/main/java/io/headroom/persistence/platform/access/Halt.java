package io.headroom.persistence.platform.access;

/** How the regulator has stopped an auction. The auction keeps the {@link Stage} that it had reached. */
public enum Halt {
    SUSPENDED("Suspended"),
    CANCELLED("Cancelled");

    private final String label;

    Halt(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
