package io.headroom.persistence.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.core.derating.Size;
import io.headroom.core.qualification.DemandSite;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.qualification.Plant;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.Technology;
import org.jspecify.annotations.Nullable;

/** The figures for one subject. A Demand Site has only the sizes. */
public record Answer(
        Subject subject,
        Holding holding,
        @Nullable String toleranceClass,
        Size existing,
        Size total,
        Nomination nomination,
        Megawatts firmAccess) {
    /** For a record that has only sizes: a report of delivery, or a mix of generators. */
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
                firmAccess);
    }

    public DemandSite site() {
        return new DemandSite(
                subject.name(), subject.technology().combustion(), holding == Holding.MOVED, existing, total);
    }
}
