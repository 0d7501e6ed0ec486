package io.headroom.persistence.setup.auction;

import io.headroom.persistence.setup.snapshot.PackKind;

/** The events in an auction's timetable, in the order in which their dates must fall. */
public enum Milestone {
    INITIAL_PACK(PackKind.INITIAL.label()),
    APPLICATIONS_OPEN("Applications open"),
    APPLICATIONS_CLOSE("Applications close"),
    PROVISIONAL_DECISIONS("Provisional decisions"),
    REVIEWS_CLOSE("Requests for review close"),
    FINAL_DECISIONS("Final decisions"),
    FINAL_PACK(PackKind.FINAL.label()),
    OFFERS_OPEN("Offers open"),
    GATE_CLOSURE("Gate closure"),
    RESULTS("Auction results");

    private final String label;

    Milestone(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The date by which a pack of this kind is published. */
    public static Milestone of(PackKind pack) {
        return pack == PackKind.INITIAL ? INITIAL_PACK : FINAL_PACK;
    }
}
