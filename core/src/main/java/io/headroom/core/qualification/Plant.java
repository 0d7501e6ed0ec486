package io.headroom.core.qualification;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.derating.Tolerance;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The equipment that is de-rated as a single piece: a whole unit, or one generator of an Aggregated Generator Unit.
 *
 * @param toleranceClass the Tolerance Class, or null to use the Technology Class
 * @param co2GramsPerKwh its CO2 emissions for each kWh generated, or null if they are not stated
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
        Megawatts firmAccess,
        @Nullable BigDecimal co2GramsPerKwh) {
    /** Creates a plant whose CO2 emissions are not stated. */
    public Plant(
            String id,
            String technologyClass,
            @Nullable String toleranceClass,
            boolean variable,
            boolean combustion,
            Size existing,
            Size total,
            Nomination nomination,
            Megawatts firmAccess) {
        this(id, technologyClass, toleranceClass, variable, combustion, existing, total, nomination, firmAccess, null);
    }

    public boolean hasNewCapacity() {
        return total.mw().isAbove(existing.mw());
    }

    public Tolerance toleranceIn(DeRatingPack pack) {
        return pack.tolerance(requireNonNullElse(toleranceClass, technologyClass));
    }
}
