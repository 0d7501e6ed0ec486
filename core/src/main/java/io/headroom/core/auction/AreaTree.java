package io.headroom.core.auction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The auction's areas and their limits in kW, numbered so that each area comes after its parent. Area 0 stands for the
 * whole auction, and has no limits.
 */
final class AreaTree {
    final int count;
    final int[] parent;
    final long[] required;
    final long[] maximum;

    private final List<NetConstraint> sorted;
    private final Map<String, Integer> numbers = new HashMap<>();

    AreaTree(List<NetConstraint> constraints) {
        sorted = constraints.stream()
                .sorted(Comparator.comparing((NetConstraint area) -> requireNonNullElse(area.within(), area.name()))
                        .thenComparing(area -> area.within() != null)
                        .thenComparing(NetConstraint::name))
                .toList();
        count = sorted.size() + 1;
        parent = new int[count];
        required = new long[count];
        maximum = new long[count];
        maximum[0] = Demand.UNLIMITED;
        for (int area = 1; area < count; area++) {
            NetConstraint constraint = constraint(area);
            numbers.put(constraint.name(), area);
            parent[area] = numberOf(constraint.within());
            required[area] = constraint.netRequired().kilowatts();
            maximum[area] = constraint.netMaximum() == null
                    ? Demand.UNLIMITED
                    : constraint.netMaximum().kilowatts();
        }
    }

    NetConstraint constraint(int area) {
        return sorted.get(area - 1);
    }

    int numberOf(@Nullable String name) {
        return name == null ? 0 : requireNonNull(numbers.get(name));
    }

    boolean holds(int outer, int area) {
        return outer == 0 || outer == area || outer == parent[area];
    }

    /** Adds kW to the sum of an area, and to the sum of each area that contains it. */
    void add(long[] sums, int area, long kilowatts) {
        for (int holder = area; holder != 0; holder = parent[holder]) {
            sums[holder] += kilowatts;
        }
        sums[0] += kilowatts;
    }

    /** Returns how many more kW can clear in the area before it, or its parent, reaches its maximum. */
    long room(long[] sums, int area) {
        return Math.min(maximum[area] - sums[area], maximum[parent[area]] - sums[parent[area]]);
    }

    long shortfall(long[] sums) {
        long shortfall = 0;
        for (int area = 1; area < count; area++) {
            shortfall += Math.max(0, required[area] - sums[area]);
        }
        return shortfall;
    }
}
