package io.headroom.persistence.auction;

import java.util.Locale;

public enum PackKind {
    INITIAL(Milestone.INITIAL_PACK),
    FINAL(Milestone.FINAL_PACK);

    private final Milestone due;

    PackKind(Milestone due) {
        this.due = due;
    }

    public Milestone due() {
        return due;
    }

    public String label() {
        return due.label();
    }

    public String slug() {
        return name().toLowerCase(Locale.ROOT);
    }
}
