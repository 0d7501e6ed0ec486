package io.headroom.core.constraint;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import java.util.List;

/**
 * An auction's Locational Capacity Constraints and the units that count toward them, from which it calculates each
 * area's {@link Quantities}. Fault paths start at {@code constraints} or {@code units}.
 */
public record Constraints(CodeVersion version, List<Constraint> constraints, List<Contribution> units) {
    public Constraints {
        constraints = List.copyOf(constraints);
        units = List.copyOf(units);
    }

    public List<Fault> faults() {
        return faults(quantities());
    }

    /**
     * Returns the quantities of each constraint, in order. Throws a {@link Refusal} with every fault, if there are any.
     */
    public List<Quantities> determine() {
        List<Quantities> quantities = quantities();
        Refusal.ifAny(faults(quantities));
        return quantities;
    }

    /** F.4.1.1(f): returns the Awarded Capacity in an area. It does not depend on the area's minimum or maximum. */
    public Megawatts awardedIn(Constraint area) {
        return AreaQuantities.of(version, area, constraints, units).awarded().value();
    }

    private List<Quantities> quantities() {
        return constraints.stream()
                .map(constraint -> AreaQuantities.of(version, constraint, constraints, units))
                .toList();
    }

    private List<Fault> faults(List<Quantities> quantities) {
        Faults faults = new Faults();
        AreaCheck.check(faults, constraints);
        AmountCheck.check(faults, version, constraints, units);
        if (version.hasMaximumQuantities()) {
            NoticeCheck.check(faults, quantities);
        }
        return faults.list();
    }
}
