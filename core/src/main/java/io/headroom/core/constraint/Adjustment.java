package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/** F.4.1.8C [A9]: the quantities that a notice of the Regulatory Authorities sets. Null leaves one as it was. */
public record Adjustment(
        @Nullable Megawatts required, @Nullable Megawatts maximum) {
    public static final Adjustment NONE = new Adjustment(null, null);
}
