package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;

/** What cleared in one area, and which of its limits held it there. */
public record AreaResult(NetConstraint constraint, Megawatts cleared, Megawatts shortfall, Binding binding) {
    /** A limit binds where it is a pair's reason, where it is met exactly, or, for the minimum, where it is missed. */
    public enum Binding {
        NONE,
        MINIMUM,
        MAXIMUM
    }
}
