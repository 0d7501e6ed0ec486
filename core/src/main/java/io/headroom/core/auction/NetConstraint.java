package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/**
 * A Locational Capacity Constraint as the auction uses it: the least and the most MW to clear in an area, net of
 * capacity already awarded (F.8.2.1(b)). A null maximum means no limit.
 */
public record NetConstraint(
        String name,
        @Nullable String within,
        Megawatts netRequired,
        @Nullable Megawatts netMaximum) {}
