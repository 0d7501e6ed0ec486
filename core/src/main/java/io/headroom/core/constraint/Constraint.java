package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Locational Capacity Constraint (C.2.2.2): an area of the network, given as a set of nodes, with the least and the
 * most de-rated capacity wanted there. A Level 2 area lies within a Level 1 area, as Greater Dublin lies within
 * Ireland.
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

    public int level() {
        return within == null ? 1 : 2;
    }

    /**
     * [A7] Returns a fault for each area that contains only some of a Capacity Market Unit's nodes. All its units must
     * lie in the same areas.
     */
    public static List<Fault> straddled(String unit, List<String> unitNodes, List<Constraint> areas) {
        return areas.stream()
                .filter(area -> unitNodes.stream().anyMatch(area.nodes::contains) && !area.nodes.containsAll(unitNodes))
                .map(area -> new Fault(
                        "",
                        "The units of " + unit + " must lie in one set of areas (assumption A7), but only some are in "
                                + area.name))
                .toList();
    }
}
