package io.headroom.persistence.setup.snapshot;

import java.util.Locale;

public enum PackKind {
    INITIAL("Initial Auction Information Pack"),
    FINAL("Final Auction Information Pack");

    private final String label;

    PackKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String slug() {
        return name().toLowerCase(Locale.ROOT);
    }
}
