package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;

/** What cleared in one area, its shortfall, and which of its limits affected the outcome. */
public record AreaResult(NetConstraint constraint, Megawatts cleared, Megawatts shortfall, Binding binding) {
    /**
     * Which of an area's limits affected the outcome. A limit binds if it is the reason for some pair's result, or if
     * it is met exactly. The minimum also binds if it is missed.
     */
    public enum Binding {
        NONE,
        MINIMUM,
        MAXIMUM
    }
}
