package io.headroom.core.constraint;

import io.headroom.core.quantity.Megawatts;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Helpers for the checks on constraints: which Level 2 areas lie within or cover a Level 1 area, and how faults name
 * their fields and list their items.
 */
final class Nesting {
    private Nesting() {}

    static String path(int index, String field) {
        return "constraints[" + index + "]." + field;
    }

    static boolean isInside(Constraint inner, Constraint outer) {
        return outer.within() == null && outer.name().equals(inner.within());
    }

    /** Whether the Level 2 areas together hold every node of the Level 1 area. */
    static boolean cover(List<Constraint> inner, Constraint outer) {
        return !inner.isEmpty()
                && inner.stream()
                        .flatMap(area -> area.nodes().stream())
                        .collect(Collectors.toSet())
                        .containsAll(outer.nodes());
    }

    static Megawatts sum(Stream<Megawatts> parts) {
        return parts.reduce(Megawatts.ZERO, Megawatts::plus);
    }

    /** Lists the first few items for a message, in the form "A, B, C and 12 more". */
    static String some(List<String> items) {
        int named = 8;
        return String.join(", ", items.subList(0, Math.min(named, items.size())))
                + (items.size() > named ? " and " + (items.size() - named) + " more" : "");
    }
}
