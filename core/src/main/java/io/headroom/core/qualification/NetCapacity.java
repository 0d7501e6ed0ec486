package io.headroom.core.qualification;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Calculates a Capacity Market Unit's final figures: sums the gross capacity of its units, then deducts what it has
 * already been awarded [A7].
 */
final class NetCapacity {
    private NetCapacity() {}

    static QualifiedCapacity of(CapacityMarketUnit cmu, List<GrossCapacity> units, List<Warning> unitWarnings) {
        Worked<Megawatts> existing = combined(GrossCapacity.EXISTING, units, GrossCapacity::existing);
        Worked<Megawatts> newCapacity = combined(GrossCapacity.NEW, units, GrossCapacity::newCapacity);
        Worked<Megawatts> firm = combined(FirmAccess.NAME, units, GrossCapacity::firmAccess);
        Worked<Megawatts> total = Working.of("Gross De-Rated Capacity (Total)")
                .from(existing.cited(), newCapacity.cited())
                .because("%s MW existing + %s MW new.", existing.value(), newCapacity.value())
                .gives(existing.value().plus(newCapacity.value()));
        Megawatts awarded = cmu.awarded();
        Worked<Megawatts> netExisting = assumed("Net De-Rated Capacity (Existing)")
                .from(existing.cited())
                .because("%s MW existing − %s MW already awarded.", existing.value(), awarded)
                .givesAtLeastZero(existing.value().minus(awarded));
        Worked<Megawatts> netNew = assumed("Net De-Rated Capacity (New)")
                .from(total.cited(), netExisting.cited())
                .because(
                        "%s MW in total − %s MW already awarded − %s MW net existing.",
                        total.value(), awarded, netExisting.value())
                .givesAtLeastZero(total.value().minus(awarded).minus(netExisting.value()));
        List<Warning> warnings = new ArrayList<>(unitWarnings);
        if (awarded.isAbove(total.value())) {
            warnings.add(new Warning(
                    cmu.id(),
                    "The " + awarded + " MW already awarded is more than the Gross De-Rated Capacity (Total) of "
                            + total.value() + " MW."));
        }
        return new QualifiedCapacity(
                existing,
                newCapacity,
                total,
                firm,
                netExisting,
                netNew,
                firmOfferRequirement(netExisting, firm, awarded),
                warnings);
    }

    private static Worked<Megawatts> firmOfferRequirement(
            Worked<Megawatts> netExisting, Worked<Megawatts> firm, Megawatts awarded) {
        Megawatts firmLeft = firm.value().minus(awarded);
        Working working = assumed("Firm Offer Requirement")
                .from(netExisting.cited(), firm.cited())
                .because(
                        "The lesser of %s MW net existing, and %s MW de-rated firm access − %s MW already awarded.",
                        netExisting.value(), firm.value(), awarded);
        if (netExisting.value().isAbove(firmLeft)) {
            working.boundedBy("Limited by firm access");
        }
        return working.givesAtLeastZero(netExisting.value().min(firmLeft));
    }

    private static Worked<Megawatts> combined(
            String name, List<GrossCapacity> units, Function<GrossCapacity, Worked<Megawatts>> figure) {
        List<Worked<Megawatts>> parts = units.stream().map(figure).toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        String terms = units.stream()
                .map(unit -> figure.apply(unit).value() + " MW of " + unit.id())
                .collect(Collectors.joining(" + "));
        return assumed(name)
                .from(parts)
                .because("%s.", terms)
                .gives(parts.stream().map(Worked::value).reduce(Megawatts.ZERO, Megawatts::plus));
    }

    private static Working assumed(String name) {
        return Working.of(name).assuming(Assumption.A7);
    }
}
