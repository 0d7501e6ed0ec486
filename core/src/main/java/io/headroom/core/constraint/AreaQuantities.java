package io.headroom.core.constraint;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Calculates one area's {@link Quantities}: the capacity that it needs, has qualified and has been awarded (F.4.1.1),
 * and the net limits for the auction (F.8.2.1(b)).
 */
final class AreaQuantities {
    private AreaQuantities() {}

    static Quantities of(CodeVersion version, Constraint area, List<Constraint> areas, List<Contribution> all) {
        Set<String> nodes = new HashSet<>(area.nodes());
        List<Contribution> units =
                all.stream().filter(unit -> nodes.contains(unit.node())).toList();
        Worked<Megawatts> required = required(area);
        // A negative Required Quantity in one inner area does not offset another area's, so it counts as zero.
        Megawatts inner = Nesting.sum(areas.stream()
                .filter(other -> Nesting.isInside(other, area))
                .map(other -> required(other).value().atLeastZero()));
        Worked<Megawatts> maximum = !version.hasMaximumQuantities() || area.maximum() == null
                ? null
                : quantity(
                        "Maximum Quantity",
                        "F.4.1.1(g)",
                        "maximum",
                        area.maximum(),
                        area,
                        area.adjustment().maximum());
        Worked<Megawatts> total =
                sum("Qualified Gross De-Rated Capacity (Total)", "F.4.1.1(b)", units, Contribution::grossTotal);
        Worked<Megawatts> existing =
                sum("Qualified Gross De-Rated Capacity (Existing)", "F.4.1.1(d)", units, Contribution::grossExisting);
        Worked<Megawatts> awarded = sum("Awarded Capacity", "F.4.1.1(f)", units, Contribution::awarded);
        return new Quantities(
                area,
                required,
                maximum,
                total,
                less("Shortfall of total capacity", "F.4.1.1(c)", required, total, "qualified"),
                existing,
                less("Shortfall of existing capacity", "F.4.1.1(e)", required, existing, "qualified as existing"),
                awarded,
                less("Net Required Quantity", "F.8.2.1(b)(i)", required, awarded, "already awarded"),
                maximum == null
                        ? null
                        : less("Net Maximum Quantity", "F.8.2.1(b)(i2)", maximum, awarded, "already awarded"),
                warnings(area.name(), required.value(), inner, maximum, awarded.value()));
    }

    private static Worked<Megawatts> required(Constraint area) {
        return quantity(
                "Required Quantity",
                "F.4.1.1(a)",
                "minimum",
                area.minimum(),
                area,
                area.adjustment().required());
    }

    /**
     * F.4.1.1(a), (g): the area's minimum or maximum less its non-participating capacity, unless a notice sets the
     * quantity (F.4.1.8C).
     */
    private static Worked<Megawatts> quantity(
            String name,
            String clause,
            String limitName,
            Megawatts limit,
            Constraint area,
            @Nullable Megawatts adjusted) {
        Worked<Megawatts> determined = Working.of(adjusted == null ? name : name + " before the notice")
                .under(clause)
                .because(
                        "The %s of %s MW − %s MW that will operate but not take part.",
                        limitName, limit, area.nonParticipating())
                .gives(limit.minus(area.nonParticipating()));
        return adjusted == null
                ? determined
                : Working.of(name)
                        .under("F.4.1.8C")
                        .assuming(Assumption.A9)
                        .from(determined)
                        .because("Set by a notice of the Regulatory Authorities.")
                        .gives(adjusted);
    }

    private static Worked<Megawatts> sum(
            String name, String clause, List<Contribution> units, Function<Contribution, Megawatts> figure) {
        List<Worked<Megawatts>> parts = units.stream()
                .filter(unit -> !figure.apply(unit).isZero())
                .map(unit -> Working.of(unit.id()).gives(figure.apply(unit)))
                .toList();
        return Working.of(name)
                .under(clause)
                .from(parts)
                .because(
                        parts.isEmpty()
                                ? "No unit in the area has any."
                                : "The sum over the units whose nodes are in the area.")
                .gives(Nesting.sum(parts.stream().map(Worked::value)));
    }

    private static Worked<Megawatts> less(
            String name, String clause, Worked<Megawatts> quantity, Worked<Megawatts> met, String how) {
        return Working.of(name)
                .under(clause)
                .from(quantity.cited(), met.cited())
                .because("%s MW − %s MW %s.", quantity.value(), met.value(), how)
                .givesAtLeastZero(quantity.value().minus(met.value()));
    }

    private static List<Warning> warnings(
            String name, Megawatts required, Megawatts inner, @Nullable Worked<Megawatts> maximum, Megawatts awarded) {
        List<Warning> warnings = new ArrayList<>();
        if (Megawatts.ZERO.isAbove(required)) {
            warnings.add(
                    new Warning(name, "Non-participating capacity is more than the minimum, so nothing is required."));
        }
        if (maximum != null && required.isAbove(maximum.value())) {
            warnings.add(new Warning(
                    name,
                    "The Maximum Quantity of " + maximum.value() + " MW is below the Required Quantity of " + required
                            + " MW, so a shortfall is likely."));
        }
        if (maximum != null && !inner.isZero() && inner.isAbove(maximum.value())) {
            warnings.add(new Warning(
                    name,
                    "Its Level 2 areas require " + inner + " MW, more than its Maximum Quantity of " + maximum.value()
                            + " MW, so one of them must fall short."));
        }
        if (maximum != null && Megawatts.ZERO.isAbove(maximum.value())) {
            warnings.add(
                    new Warning(name, "Non-participating capacity is more than the maximum, so nothing can clear."));
        } else if (maximum != null && awarded.isAbove(maximum.value())) {
            warnings.add(new Warning(
                    name,
                    "The " + awarded + " MW already awarded is more than the Maximum Quantity of " + maximum.value()
                            + " MW, so nothing more can clear."));
        }
        return warnings;
    }
}
