package io.headroom.core.delivery;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The smallest size that a unit must commission for a register entry to reach a level of completion, if nothing else
 * changes.
 *
 * @param size that size; null if no size is enough, or if the unit's Maximum On Time is needed but not known
 */
public record Reach(
        String entry,
        Completion level,
        String unit,
        Megawatts commissioned,
        @Nullable Megawatts size) {
    /**
     * Returns a result for each entry, each level that the entry has not reached, and each unit with New Capacity. The
     * input must have no faults.
     */
    public static List<Reach> of(DeliveryInput input) {
        List<Reach> all = new ArrayList<>();
        for (Proportion proportion : Proportion.inOrder(input)) {
            Megawatts deRated = proportion.deRated().value();
            for (Completion level : List.of(Completion.MINIMUM, Completion.SUBSTANTIAL)) {
                Rational lacking = proportion.needs(level).minus(deRated.exact());
                proportion.units().stream()
                        .filter(unit -> lacking.isAbove(Rational.ZERO)
                                && unit.qualified()
                                        .total()
                                        .isAbove(unit.qualified().existing()))
                        .forEach(unit -> all.add(new Reach(
                                proportion.entry().id(),
                                level,
                                unit.unit().id(),
                                unit.commissioned(),
                                unit.lacksOnTime()
                                        ? null
                                        : least(
                                                unit,
                                                unit.deRated().value().exact().plus(lacking)))));
            }
        }
        return all;
    }

    public @Nullable Megawatts more() {
        return size == null ? null : size.minus(commissioned);
    }

    /**
     * Finds the smallest size that de-rates to the wanted MW. De-rated capacity rises with size within a band of the
     * curve, but can drop at the start of the next band, so each band is searched in turn.
     */
    private static @Nullable Megawatts least(UnitInAuction unit, Rational wanted) {
        LongPredicate reaches = kilowatts ->
                !wanted.isAbove(unit.deRatedAt(new Megawatts(kilowatts)).value().exact());
        long fails = unit.commissioned().kilowatts();
        for (long top : bandTops(unit).tailSet(fails + 1)) {
            if (reaches.test(top)) {
                long holds = top;
                while (holds - fails > 1) {
                    long middle = (fails + holds) / 2;
                    if (reaches.test(middle)) {
                        holds = middle;
                    } else {
                        fails = middle;
                    }
                }
                return new Megawatts(holds);
            }
            fails = top;
        }
        return null;
    }

    /**
     * Returns the upper edge of every band, in kW. All the pack's curves are included, since a short-duration rule may
     * send the unit to another curve, and an extra edge does no harm.
     */
    private static TreeSet<Long> bandTops(UnitInAuction unit) {
        Megawatts most = Megawatts.of(new BigDecimal(Limits.PLANT_MW));
        return unit.pack().curves().stream()
                .flatMap(curve -> curve.bands().stream())
                .map(band -> requireNonNullElse(band.upTo(), most).min(most).kilowatts())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
