package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/**
 * The de-rated MW that an applicant asks to qualify for a plant's Existing Capacity (NDRVE) and New Capacity (NDRVN).
 * Null asks for the full amount: the de-rated existing size, or all that the New Capacity adds to it.
 */
public record Nomination(
        @Nullable Megawatts existing, @Nullable Megawatts newCapacity) {
    public static final Nomination IN_FULL = new Nomination(null, null);
}
