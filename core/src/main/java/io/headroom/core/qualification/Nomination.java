package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/** NDRVE and NDRVN. Null nominates all of the de-rated size, or all that the New Capacity adds to it. */
public record Nomination(
        @Nullable Megawatts existing, @Nullable Megawatts newCapacity) {
    public static final Nomination IN_FULL = new Nomination(null, null);
}
