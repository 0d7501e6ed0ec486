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
        Worked<Megawatts> undelivered = undelivered(cmu, existing.value());
        Netting netting = new Netting(existing.value(), newCapacity.value(), awarded, undelivered.value());
        Working netExistingWorking = assumed("Net De-Rated Capacity (Existing)").from(existing.cited());
        if (!cmu.awardedNew().isEmpty()) {
            netExistingWorking.from(assumed("Awards that come off Existing Capacity")
                    .from(undelivered, newCapacity.cited())
                    .because(
                            "%s MW already awarded − the lesser of %s MW undelivered and %s MW of New Capacity.",
                            awarded, undelivered.value(), newCapacity.value())
                    .gives(netting.againstExisting()));
        }
        if (netting.againstExisting().isAbove(existing.value())) {
            netExistingWorking.boundedBy("Held at zero");
        }
        Worked<Megawatts> netExisting = netExistingWorking
                .because("%s MW existing − %s MW already awarded.", existing.value(), netting.againstExisting())
                .gives(netting.netExisting());
        Working netNewWorking = assumed("Net De-Rated Capacity (New)")
                .from(total.cited(), netExisting.cited())
                .because(
                        "%s MW in total − %s MW already awarded − %s MW net existing.",
                        total.value(), awarded, netExisting.value());
        if (awarded.isAbove(total.value())) {
            netNewWorking.boundedBy("Held at zero");
        }
        List<Warning> warnings = new ArrayList<>(unitWarnings);
        if (awarded.isAbove(total.value())) {
            warnings.add(new Warning(
                    cmu.id(),
                    "The " + awarded + " MW already awarded is more than the Gross De-Rated Capacity (Total) of "
                            + total.value() + " MW."));
        }
        Worked<Megawatts> mustOffer = firmOfferRequirement(netExisting, firm, netting);
        Megawatts onExistingValues = netting.firmOfferRequirement(
                units.stream().map(GrossCapacity::firmAccessAsExisting).reduce(Megawatts.ZERO, Megawatts::plus));
        if (onExistingValues.isAbove(mustOffer.value())) {
            warnings.add(new Warning(
                    cmu.id(),
                    "The (Total) Maximum On Time or run-hour limit lowers the Firm Offer Requirement from "
                            + onExistingValues + " MW to " + mustOffer.value()
                            + " MW, so less Existing Capacity has to be offered."));
        }
        return new QualifiedCapacity(
                existing,
                newCapacity,
                total,
                firm,
                netExisting,
                netNewWorking.gives(netting.netNew()),
                mustOffer,
                warnings);
    }

    private static Worked<Megawatts> undelivered(CapacityMarketUnit cmu, Megawatts grossExisting) {
        Megawatts initial = cmu.units().stream()
                .flatMap(unit -> unit.plants().stream())
                .map(plant -> plant.existing().mw())
                .reduce(Megawatts.ZERO, Megawatts::plus);
        Megawatts all = cmu.awardedNew().stream().map(AwardedNew::mw).reduce(Megawatts.ZERO, Megawatts::plus);
        Megawatts left = AwardedNew.undelivered(cmu.awardedNew(), new AwardedNew.Existing(initial, grossExisting));
        return assumed("Undelivered awards")
                .because(
                        "%s MW awarded as New Capacity − %s MW of it that now qualifies as Existing Capacity.",
                        all, all.minus(left))
                .gives(left);
    }

    private static Worked<Megawatts> firmOfferRequirement(
            Worked<Megawatts> netExisting, Worked<Megawatts> firm, Netting netting) {
        Megawatts firmLeft = firm.value().minus(netting.againstExisting());
        Working working = assumed("Firm Offer Requirement")
                .from(netExisting.cited(), firm.cited())
                .because(
                        "The lesser of %s MW net existing, and %s MW de-rated firm access − %s MW already awarded.",
                        netExisting.value(), firm.value(), netting.againstExisting());
        if (netExisting.value().isAbove(firmLeft)) {
            working.boundedBy(Megawatts.ZERO.isAbove(firmLeft) ? "Held at zero" : "Limited by firm access");
        }
        return working.gives(netting.firmOfferRequirement(firm.value()));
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
