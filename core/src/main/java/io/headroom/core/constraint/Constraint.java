package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * C.2.2.2: one Locational Capacity Constraint.
 *
 * @param within the Level 1 constraint that this Level 2 one falls within; null at Level 1
 * @param maximum needed from CMC_08_22, and ignored before it
 * @param nonParticipating F.4.1.1(a)(ii): de-rated capacity with no award that will operate, but not take part
 */
public record Constraint(
        String name,
        @Nullable String within,
        List<String> nodes,
        Megawatts minimum,
        @Nullable Megawatts maximum,
        Megawatts nonParticipating,
        Adjustment adjustment) {
    public Constraint {
        nodes = List.copyOf(nodes);
    }

    public Constraint adjusted(Adjustment by) {
        return new Constraint(name, within, nodes, minimum, maximum, nonParticipating, by);
    }
}
