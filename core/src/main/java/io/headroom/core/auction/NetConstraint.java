package io.headroom.core.auction;

import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/** F.8.2.1(b): a Locational Capacity Constraint as the auction takes it. A null maximum is no limit. */
public record NetConstraint(
        String name,
        @Nullable String within,
        Megawatts netRequired,
        @Nullable Megawatts netMaximum) {}
