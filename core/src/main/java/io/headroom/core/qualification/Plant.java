package io.headroom.core.qualification;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Megawatts;
import org.jspecify.annotations.Nullable;

/**
 * The equipment that is de-rated as a single piece: a whole unit, or one generator of an Aggregated Generator Unit.
 *
 * @param toleranceClass the Tolerance Class, or null to use the Technology Class
 */
public record Plant(
        String id,
        String technologyClass,
        @Nullable String toleranceClass,
        boolean variable,
        boolean combustion,
        Size existing,
        Size total,
        Nomination nomination,
        Megawatts firmAccess) {
    public boolean hasNewCapacity() {
        return total.mw().isAbove(existing.mw());
    }

    public Tolerance toleranceIn(DeRatingPack pack) {
        return pack.tolerance(requireNonNullElse(toleranceClass, technologyClass));
    }
}
