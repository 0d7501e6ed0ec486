package io.headroom.persistence.auction;

/** The dates of a timetable, in the order in which they must fall. */
public enum Milestone {
    INITIAL_PACK("Initial Auction Information Pack"),
    APPLICATIONS_OPEN("Applications open"),
    APPLICATIONS_CLOSE("Applications close"),
    PROVISIONAL_DECISIONS("Provisional decisions"),
    REVIEWS_CLOSE("Requests for review close"),
    FINAL_DECISIONS("Final decisions"),
    FINAL_PACK("Final Auction Information Pack"),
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
}
