package io.headroom.persistence.setup.snapshot;

import java.util.Locale;

/**
 * The two Auction Information Packs of an auction. The Initial pack is published before applications open, and the
 * Final pack before offers open.
 */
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
