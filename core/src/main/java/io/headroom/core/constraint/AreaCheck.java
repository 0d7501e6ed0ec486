package io.headroom.core.constraint;

import io.headroom.core.working.Faults;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that areas have unique names, have nodes, and nest properly (C.2.2.2(a), (b) and (d)). */
final class AreaCheck {
    private static final String NESTING = "C.2.2.2(d)";

    private AreaCheck() {}

    static void check(Faults faults, List<Constraint> areas) {
        Map<String, Constraint> byName = new HashMap<>();
        for (int i = 0; i < areas.size(); i++) {
            Constraint area = areas.get(i);
            if (byName.putIfAbsent(area.name(), area) != null) {
                faults.add("C.2.2.2(a)", Nesting.path(i, "name"), "There is already an area named " + area.name());
            }
            if (area.nodes().isEmpty()) {
                faults.add("C.2.2.2(b)", Nesting.path(i, "nodes"), area.name() + " needs at least one node");
            }
        }
        for (int i = 0; i < areas.size(); i++) {
            String within = areas.get(i).within();
            if (within != null) {
                nesting(faults, i, areas.get(i), byName.get(within));
            }
            for (Constraint earlier : areas.subList(0, i)) {
                overlap(faults, i, areas.get(i), earlier);
            }
        }
    }

    private static void nesting(Faults faults, int index, Constraint inner, @Nullable Constraint outer) {
        if (outer == null) {
            faults.add(
                    NESTING,
                    Nesting.path(index, "within"),
                    inner.name() + " falls within " + inner.within() + ", but there is no such area");
        } else if (outer.within() != null) {
            faults.add(
                    NESTING,
                    Nesting.path(index, "within"),
                    inner.name() + " cannot fall within " + outer.name() + ", which is not at Level 1");
        } else {
            Set<String> held = new HashSet<>(outer.nodes());
            List<String> outside =
                    inner.nodes().stream().filter(node -> !held.contains(node)).toList();
            if (!outside.isEmpty()) {
                faults.add(
                        NESTING,
                        Nesting.path(index, "nodes"),
                        inner.name() + " has nodes outside " + outer.name() + ": " + Nesting.some(outside));
            }
        }
    }

    /** [A8] Areas of one level share no node. */
    private static void overlap(Faults faults, int index, Constraint area, Constraint earlier) {
        if ((area.within() == null) == (earlier.within() == null)) {
            Set<String> held = new HashSet<>(earlier.nodes());
            List<String> shared = area.nodes().stream().filter(held::contains).toList();
            if (!shared.isEmpty()) {
                faults.add(
                        NESTING,
                        Nesting.path(index, "nodes"),
                        area.name() + " and " + earlier.name()
                                + " are at one level, so by assumption A8 they cannot share nodes, but both have "
                                + Nesting.some(shared));
            }
        }
    }
}
