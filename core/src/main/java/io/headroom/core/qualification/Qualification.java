package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Calculates how much de-rated capacity a Capacity Market Unit qualifies for, under one version of the Code and one
 * pack.
 */
public final class Qualification {
    private final CodeVersion version;
    private final DeRatingPack pack;

    /** Throws a {@link Refusal} if the pack has faults. */
    public Qualification(CodeVersion version, DeRatingPack pack) {
        Refusal.ifAny(pack.faults(version));
        this.version = version;
        this.pack = pack;
    }

    /**
     * Calculates the unit's qualified capacity. Throws a {@link Refusal} with every fault that {@link UnitCheck} finds,
     * if there are any.
     */
    public QualifiedCapacity qualify(CapacityMarketUnit cmu) {
        Refusal.ifAny(new UnitCheck(version, pack).faults(cmu));
        List<Warning> warnings = new ArrayList<>();
        List<GrossCapacity> units = new ArrayList<>();
        for (CandidateUnit unit : cmu.units()) {
            List<DeRatedPlant> plants = deRate(unit, cmu.maximumCapacityDurationYears());
            GrossCapacity gross = GrossCapacity.of(version, pack, unit, plants);
            units.add(gross);
            warnings.addAll(PlantWarnings.of(version, pack, unit, gross, cmu.maximumCapacityDurationYears()));
            warnings.addAll(SiteWarnings.of(version, pack, unit, cmu.maximumCapacityDurationYears()));
        }
        return NetCapacity.of(cmu, units, warnings);
    }

    /**
     * I.1.3.1(b): how far an Aggregated Generator Unit's mix, de-rated generator by generator, falls short of its
     * Awarded Capacity. Call it with the version and pack of the unit's last qualification.
     */
    public Worked<Megawatts> mixShortfall(CapacityMarketUnit cmu) {
        Refusal.ifAny(new UnitCheck(version, pack).faults(cmu));
        List<Worked<Rational>> sizes = cmu.units().stream()
                .flatMap(unit -> deRate(unit, cmu.maximumCapacityDurationYears()).stream())
                .map(DeRatedPlant::total)
                .toList();
        Worked<Megawatts> mix =
                Sums.rounded(Working.of("De-rated capacity of the mix").under("I.1.3.1(b)"), sizes);
        return Working.of("Shortfall against Awarded Capacity")
                .under("I.1.3.1(b)")
                .from(mix)
                .because("%s MW awarded − %s MW provided.", cmu.awarded(), mix.value())
                .givesAtLeastZero(cmu.awarded().minus(mix.value()));
    }

    /**
     * I.1.3.1(b): returns the MW that a mix of generators must cover. A mix must cover its Awarded Capacity at all
     * times, so this is the most that is held in any year.
     */
    public static Megawatts mixMustCover(Collection<Megawatts> awardedByYear) {
        return awardedByYear.stream().max(Comparator.naturalOrder()).orElse(Megawatts.ZERO);
    }

    private List<DeRatedPlant> deRate(CandidateUnit unit, int durationYears) {
        return unit.plants().stream()
                .map(plant -> DeRatedPlant.of(version, pack, unit.kind(), plant, durationYears))
                .toList();
    }
}
