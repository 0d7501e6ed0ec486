package io.headroom.persistence.setup.auction;

import io.headroom.persistence.setup.snapshot.PackKind;
import java.util.EnumSet;
import java.util.List;

/** The events in an auction's timetable, each with a date and time. */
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
    RESULTS("Auction results"),
    OPT_OUTS_CLOSE("Opt-outs close"),
    EXCEPTIONS_CLOSE("Requests for exceptions close");

    /** The milestones that every timetable has, in the order in which their dates must fall. */
    public static final List<Milestone> REQUIRED = List.copyOf(EnumSet.range(INITIAL_PACK, RESULTS));

    /** The dates by which a participant must act. */
    public static final List<Milestone> DEADLINES =
            List.of(APPLICATIONS_CLOSE, OPT_OUTS_CLOSE, REVIEWS_CLOSE, EXCEPTIONS_CLOSE, GATE_CLOSURE);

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

    public boolean isRequired() {
        return REQUIRED.contains(this);
    }

    /** Returns the milestone whose date applies if a timetable gives this one none. */
    Milestone byDefault() {
        return switch (this) {
            case OPT_OUTS_CLOSE -> APPLICATIONS_CLOSE;
            case EXCEPTIONS_CLOSE -> GATE_CLOSURE;
            default -> this;
        };
    }
}
