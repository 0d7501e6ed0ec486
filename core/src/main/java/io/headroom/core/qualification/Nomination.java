package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/** NDRVE and NDRVN. Null nominates the full de-rated size, whatever the pack makes that. */
public record Nomination(
        @Nullable Megawatts existing, @Nullable Megawatts newCapacity) {
    public static final Nomination IN_FULL = new Nomination(null, null);
}
