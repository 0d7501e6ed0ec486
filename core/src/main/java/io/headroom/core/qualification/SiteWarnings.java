package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.ArhlFactor;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.RunHourWarnings;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Points out where a Demand Side Unit's own figures and those of its Demand Sites disagree. */
final class SiteWarnings {
    private SiteWarnings() {}

    static List<Warning> of(CodeVersion version, DeRatingPack pack, CandidateUnit unit, int durationYears) {
        if (unit.sites().isEmpty()) {
            return List.of();
        }
        List<Warning> warnings = new ArrayList<>();
        Plant plant = unit.plants().get(0);
        Megawatts existing = sum(unit, DemandSite::existingCapacity);
        if (!existing.equals(plant.existing().mw())) {
            boolean anyMoved = unit.sites().stream().anyMatch(DemandSite::moved);
            warnings.add(new Warning(
                    unit.id(),
                    differs("Existing", plant.existing().mw(), existing)
                            + (anyMoved
                                    ? " A site that only changes its Demand Side Unit is Existing Capacity."
                                    : "")));
        }
        Megawatts total = sum(unit, site -> site.total().mw());
        if (!total.equals(plant.total().mw()) && (plant.hasNewCapacity() || !total.equals(existing))) {
            warnings.add(new Warning(unit.id(), differs("Total", plant.total().mw(), total)));
        }
        if (version.deRatesRunHours() && plant.hasNewCapacity()) {
            Rational declared =
                    ArhlFactor.declared(plant.total().arhlFactor()).factor().value();
            DemandSite.meanArhlFactor(pack, unit.sites(), durationYears)
                    .filter(declared::isAbove)
                    .ifPresent(mean -> warnings.add(new Warning(
                            unit.id(),
                            "The unit declares an ARHL De-Rating Factor (Total) of " + declared
                                    + ", but the run-hour limits of its Demand Sites suggest "
                                    + Decimals.show(DemandSite.suggestion(mean)) + " (assumption A20).")));
            unit.sites().stream()
                    .filter(DemandSite::combustion)
                    .forEach(site -> RunHourWarnings.ofPeriods(
                                    pack.arhlBands(), site.total().runHourLimits(), durationYears)
                            .forEach(message -> warnings.add(new Warning(site.id(), message))));
        }
        return warnings;
    }

    private static String differs(String basis, Megawatts declared, Megawatts ofSites) {
        return "Initial Capacity (" + basis + ") is " + declared + " MW, but the Demand Sites sum to " + ofSites
                + " MW.";
    }

    private static Megawatts sum(CandidateUnit unit, Function<DemandSite, Megawatts> part) {
        return unit.sites().stream().map(part).reduce(Megawatts.ZERO, Megawatts::plus);
    }
}
