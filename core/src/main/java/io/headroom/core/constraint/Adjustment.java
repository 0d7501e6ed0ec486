package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/**
 * The Required and Maximum Quantities that the Regulatory Authorities set for an area by a notice (F.4.1.8C) [A9]. A
 * null quantity is left unchanged.
 */
public record Adjustment(
        @Nullable Megawatts required, @Nullable Megawatts maximum) {
    public static final Adjustment NONE = new Adjustment(null, null);
}
