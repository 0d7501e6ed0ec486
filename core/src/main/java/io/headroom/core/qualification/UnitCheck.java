package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds every fault in a unit's input to qualification. Fault paths use the field names of the {@code calc} command. It
 * can be used with a pack that has faults of its own.
 */
public final class UnitCheck {
    private static final long MOST_CO2 = 5_000;
    private static final Pattern UNUSUAL_SPACE = Pattern.compile("[\\h\\p{Cf}&&[^ ]]");

    private final CodeVersion version;
    private final DeRatingPack pack;

    public UnitCheck(CodeVersion version, DeRatingPack pack) {
        this.version = version;
        this.pack = pack;
    }

    public List<Fault> faults(CapacityMarketUnit cmu) {
        Faults faults = new Faults();
        if (cmu.maximumCapacityDurationYears() < 1 || cmu.maximumCapacityDurationYears() > Limits.YEARS) {
            faults.add(
                    "maximumCapacityDurationYears",
                    "The Maximum Capacity Duration must be from 1 to " + Limits.YEARS + " years");
        }
        faults.upTo("awardedMw", "Awarded Capacity", cmu.awarded().decimal(), Limits.PLANT_MW, " MW");
        Megawatts awardedNew = cmu.awardedNew().stream().map(AwardedNew::mw).reduce(Megawatts.ZERO, Megawatts::plus);
        if (faults.upTo("undeliveredMw", "Undelivered capacity", awardedNew.decimal(), Limits.PLANT_MW, " MW")
                && awardedNew.isAbove(cmu.awarded().atLeastZero())) {
            faults.add(
                    "undeliveredMw",
                    "Undelivered capacity is part of the Awarded Capacity, so it cannot be more than " + cmu.awarded()
                            + " MW");
        }
        if (cmu.units().isEmpty()) {
            faults.add("units", "A Capacity Market Unit needs at least one unit");
        }
        for (int u = 0; u < cmu.units().size(); u++) {
            faults.addAll("units[" + u + "]", faults(cmu.units().get(u)));
        }
        return faults.list();
    }

    private List<Fault> faults(CandidateUnit unit) {
        Faults faults = new Faults();
        boolean aggregated = unit.kind() == UnitKind.AGGREGATED;
        if (aggregated && unit.plants().isEmpty()) {
            faults.add("E.8.2.8", "generators", "An Aggregated Generator Unit needs at least one generator");
        } else if (!aggregated && unit.plants().size() != 1) {
            faults.add("generators", "Only an Aggregated Generator Unit has generators");
        }
        for (int i = 0; i < unit.plants().size(); i++) {
            faults.addAll(
                    aggregated ? "generators[" + i + "]" : "",
                    faults(unit.plants().get(i)));
        }
        if (unit.kind() != UnitKind.DEMAND_SIDE && !unit.sites().isEmpty()) {
            faults.add("sites", "Only a Demand Side Unit has Demand Sites");
        }
        for (int i = 0; i < unit.sites().size(); i++) {
            faults.addAll("sites[" + i + "]", faults(unit.sites().get(i)));
        }
        return faults.list();
    }

    public List<Fault> faults(DemandSite site) {
        Faults faults = new Faults();
        sizes(faults, site.existing(), site.total());
        return faults.list();
    }

    public List<Fault> faults(Plant plant) {
        Faults faults = new Faults();
        sizes(faults, plant.existing(), plant.total());
        megawatts(
                faults,
                "nominatedExistingMw",
                "The nomination for Existing Capacity",
                plant.nomination().existing());
        megawatts(
                faults,
                "nominatedNewMw",
                "The nomination for New Capacity",
                plant.nomination().newCapacity());
        megawatts(faults, "firmAccessMw", "Firm Network Access Capacity", plant.firmAccess());
        if (plant.co2GramsPerKwh() != null) {
            faults.upTo("co2GramsPerKwh", "CO2 emissions", plant.co2GramsPerKwh(), MOST_CO2, " g/kWh");
        }
        Optional<DeRatingCurve> curve = pack.curve(plant.technologyClass());
        if (curve.isEmpty()) {
            faults.add(
                    "C.1.1.2(g)",
                    "technologyClass",
                    "There is no Marginal De-Rating Curve for \"" + plant.technologyClass()
                            + "\". There are curves for: " + String.join(", ", pack.technologyClasses())
                            + Stream.concat(Stream.of(plant.technologyClass()), pack.technologyClasses().stream())
                                    .filter(UNUSUAL_SPACE.asPredicate())
                                    .limit(1)
                                    .map(name ->
                                            ". \"" + name + "\" has a no-break space or an invisible character in it")
                                    .collect(Collectors.joining()));
        } else if (curve.get().needsOnTime()) {
            onTimes(faults, plant);
        }
        return faults.list();
    }

    private void sizes(Faults faults, Size existing, Size total) {
        List<Fault> ofExisting = existing.faults(version, "Existing");
        faults.addAll("existing", ofExisting);
        if (total.equals(existing)) {
            return;
        }
        List<Fault> ofTotal = total.faults(version, "Total");
        faults.addAll("total", ofTotal);
        boolean comparable =
                Stream.concat(ofExisting.stream(), ofTotal.stream()).noneMatch(fault -> fault.isWithin("mw"));
        if (comparable && existing.mw().isAbove(total.mw())) {
            faults.add(
                    "total.mw",
                    "Initial Capacity (Total) includes the Existing Capacity, so it cannot be less than "
                            + existing.mw() + " MW");
        }
    }

    private static void onTimes(Faults faults, Plant plant) {
        String needed = " is needed, because the " + plant.technologyClass() + " curve depends on it";
        boolean existingLacks =
                !plant.existing().mw().isZero() && plant.existing().maxOnTimeHours() == null;
        if (existingLacks) {
            faults.add("E.8.2.3(d)", "existing.maxOnTimeHours", "Maximum On Time (Existing)" + needed);
        }
        boolean totalCounts =
                !plant.total().mw().isZero() || !plant.firmAccess().isZero();
        if (totalCounts
                && plant.total().maxOnTimeHours() == null
                && !(existingLacks && plant.total().equals(plant.existing()))) {
            faults.add("E.8.2.6(e)", "total.maxOnTimeHours", "Maximum On Time (Total)" + needed);
        }
    }

    private static void megawatts(Faults faults, String path, String name, @Nullable Megawatts value) {
        if (value != null) {
            faults.upTo(path, name, value.decimal(), Limits.PLANT_MW, " MW");
        }
    }
}
