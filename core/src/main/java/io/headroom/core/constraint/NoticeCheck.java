package io.headroom.core.constraint;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Faults;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks the Maximum Quantities that a notice of the Regulatory Authorities sets (F.4.1.8D). Where a notice sets a
 * maximum, the Level 1 area concerned and its Level 2 areas are checked together [A9].
 */
final class NoticeCheck {
    private static final String FIELD = "adjustedMaximumMw";

    private NoticeCheck() {}

    static void check(Faults faults, List<Quantities> all) {
        for (int i = 0; i < all.size(); i++) {
            Quantities area = all.get(i);
            Megawatts adjusted = area.constraint().adjustment().maximum();
            if (adjusted != null && area.awarded().value().isAbove(adjusted)) {
                faults.add(
                        "F.4.1.8D(a)",
                        Nesting.path(i, FIELD),
                        "The adjusted maximum of " + area.constraint().name() + ", " + adjusted
                                + " MW, is less than the " + area.awarded().value() + " MW already awarded there");
            }
            List<Quantities> inner = all.stream()
                    .filter(other -> Nesting.isInside(other.constraint(), area.constraint()))
                    .toList();
            List<Quantities> family =
                    Stream.concat(Stream.of(area), inner.stream()).toList();
            if (!inner.isEmpty() && family.stream().allMatch(member -> member.maximum() != null)) {
                family.stream()
                        .filter(member -> member.constraint().adjustment().maximum() != null)
                        .findFirst()
                        .ifPresent(cause -> family(faults, Nesting.path(all.indexOf(cause), FIELD), area, inner));
            }
        }
    }

    private static void family(Faults faults, String path, Quantities outer, List<Quantities> inner) {
        String name = outer.constraint().name();
        Megawatts maximum = maximum(outer);
        // [A9] An area that needs nothing does not make room for what another area needs.
        Megawatts required =
                Nesting.sum(inner.stream().map(area -> area.required().value().atLeastZero()));
        if (required.isAbove(maximum)) {
            faults.add(
                    "F.4.1.8D(b)",
                    path,
                    "The Required Quantities inside " + name + " sum to " + required
                            + " MW, more than its Maximum Quantity of " + maximum + " MW");
        }
        Megawatts maxima = Nesting.sum(inner.stream().map(NoticeCheck::maximum));
        if (Nesting.cover(inner.stream().map(Quantities::constraint).toList(), outer.constraint())
                && maximum.isAbove(maxima)) {
            faults.add(
                    "F.4.1.8D(c)",
                    path,
                    "The Level 2 areas cover all of " + name + ", but their Maximum Quantities sum to " + maxima
                            + " MW, less than its own of " + maximum + " MW");
        }
    }

    private static Megawatts maximum(Quantities area) {
        return requireNonNull(area.maximum()).value();
    }
}
