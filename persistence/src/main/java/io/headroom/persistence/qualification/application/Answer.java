package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.core.derating.Size;
import io.headroom.core.qualification.DemandSite;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.qualification.Plant;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.Technology;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The figures that an application gives for one {@link Subject}: a unit, a generator or a Demand Site. For a Demand
 * Site, only the sizes are used.
 */
public record Answer(
        Subject subject,
        Holding holding,
        @Nullable String toleranceClass,
        Size existing,
        Size total,
        Nomination nomination,
        Megawatts firmAccess,
        @Nullable BigDecimal co2GramsPerKwh) {
    /** Creates an answer that does not state CO2 emissions. */
    public Answer(
            Subject subject,
            Holding holding,
            @Nullable String toleranceClass,
            Size existing,
            Size total,
            Nomination nomination,
            Megawatts firmAccess) {
        this(subject, holding, toleranceClass, existing, total, nomination, firmAccess, null);
    }

    /** Creates an answer that has only sizes, for a delivery report or a mix of generators. */
    public static Answer ofSizes(Subject subject, Size existing, Size total) {
        return new Answer(
                subject,
                existing.mw().isZero() ? Holding.NEW : Holding.BOTH,
                null,
                existing,
                total,
                Nomination.IN_FULL,
                Megawatts.ZERO);
    }

    public Plant plant() {
        Technology technology = subject.technology();
        return new Plant(
                subject.name(),
                requireNonNull(technology.technologyClass()),
                toleranceClass,
                technology.variable(),
                technology.combustion(),
                existing,
                total,
                nomination,
                firmAccess,
                co2GramsPerKwh);
    }

    /** Whether the total size is above the existing size. */
    public boolean hasNewCapacity() {
        return total.mw().isAbove(existing.mw());
    }

    public DemandSite site() {
        return new DemandSite(
                subject.name(), subject.technology().combustion(), holding == Holding.MOVED, existing, total);
    }
}
