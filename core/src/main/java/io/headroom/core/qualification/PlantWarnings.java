package io.headroom.core.qualification;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingCurve;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.RunHourWarnings;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.quantity.Rational;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Warns an applicant where a nomination or a run-hour limit reduces a plant's capacity, and where its figures are
 * unusual but allowed.
 */
final class PlantWarnings {
    private static final Rational LEAST_MARGIN_MW = Rational.of(new BigDecimal("0.1"));
    private static final Rational MARGIN_SHARE = Rational.of(new BigDecimal("0.01"));

    private static final BigDecimal FEWEST_MINUTES = new BigDecimal(15);
    private static final BigDecimal HOURS_IN_DAY = new BigDecimal(24);

    private PlantWarnings() {}

    static List<Warning> of(
            CodeVersion version, DeRatingPack pack, CandidateUnit unit, GrossCapacity gross, int durationYears) {
        List<Warning> warnings = new ArrayList<>();
        for (PlantParts parts : gross.parts()) {
            Plant plant = parts.deRated().plant();
            Consumer<String> warn = message -> warnings.add(new Warning(plant.id(), message));
            runHours(warn, parts);
            nominations(warn, parts);
            heldBack(warn, pack, parts);
            oddities(warn, pack, plant);
            if (version.deRatesRunHours() && plant.hasNewCapacity()) {
                unused(warn, pack, unit.kind(), plant);
                if (plant.combustion() && unit.kind() != UnitKind.DEMAND_SIDE) {
                    RunHourWarnings.ofPeriods(pack.arhlBands(), plant.total().runHourLimits(), durationYears)
                            .forEach(warn);
                }
            }
            if (plant.co2GramsPerKwh() != null) {
                RunHourWarnings.ofEmissions(plant.co2GramsPerKwh(), plant.existing(), plant.total(), durationYears)
                        .forEach(warn);
            }
        }
        return warnings;
    }

    private static void runHours(Consumer<String> warn, PlantParts parts) {
        DeRatedPlant deRated = parts.deRated();
        if (deRated.arhl().cost() != null) {
            warn.accept("The run-hour limit cuts the de-rated size from " + Megawatts.rounded(deRated.withoutArhl())
                    + " MW to " + rounded(deRated.total()) + " MW. "
                    + deRated.arhl().cost());
        }
        boolean extension = deRated.plant().hasNewCapacity()
                && !deRated.plant().existing().mw().isZero();
        if (extension
                && !parts.total().value().isAbove(parts.existing().value())
                && Rational.ONE.isAbove(deRated.arhl().factor().value())
                && !deRated.total().value().isAbove(deRated.existing().value())) {
            warn.accept(
                    "The New Capacity adds nothing. The ARHL De-Rating Factor applies to the whole plant, which de-rates to "
                            + rounded(deRated.total()) + " MW with it and " + rounded(deRated.existing())
                            + " MW without it.");
        }
    }

    private static void nominations(Consumer<String> warn, PlantParts parts) {
        DeRatedPlant deRated = parts.deRated();
        nomination(warn, "for Existing Capacity", parts.nominated().existing(), parts.existing(), deRated.existing());
        boolean saysMore = deRated.plant().hasNewCapacity()
                || !parts.nominated()
                        .total()
                        .value()
                        .equals(parts.nominated().existing().value());
        if (saysMore) {
            nomination(warn, "in total", parts.nominated().total(), parts.total(), deRated.total());
        }
    }

    private static void nomination(
            Consumer<String> warn,
            String what,
            Worked<Rational> nominated,
            Worked<Rational> held,
            Worked<Rational> size) {
        String subject = "The " + rounded(nominated) + " MW nominated " + what;
        if (rounded(nominated).isAbove(rounded(held))) {
            warn.accept(subject + " is cut to " + rounded(held) + " MW, the most allowed.");
        } else if (rounded(held).isAbove(rounded(nominated))) {
            warn.accept(subject + " is raised to " + rounded(held) + " MW, the least allowed.");
        } else if (rounded(size).isAbove(rounded(held))) {
            warn.accept(subject + " is less than the de-rated size of " + rounded(size) + " MW.");
        }
    }

    /** The glossary's New Capacity is new plant or an increase. Capacity that is not nominated as existing is neither. */
    private static void heldBack(Consumer<String> warn, DeRatingPack pack, PlantParts parts) {
        DeRatedPlant deRated = parts.deRated();
        Rational total = deRated.total().value();
        Rational increase = Collections.max(List.of(
                        Rational.ZERO,
                        total.minus(deRated.existing()
                                .value()
                                .times(deRated.arhl().factor().value()))))
                .times(Rational.ONE.plus(
                        Rational.of(deRated.plant().toleranceIn(pack).increase())));
        Rational margin = Collections.max(List.of(LEAST_MARGIN_MW, total.times(MARGIN_SHARE)));
        Rational asNew = parts.total().value().minus(parts.existing().value());
        if (asNew.isAbove(increase.plus(margin))) {
            warn.accept(Megawatts.rounded(asNew)
                    + " MW qualifies as New Capacity, but the plant's de-rated size grows by at most "
                    + Megawatts.rounded(increase)
                    + " MW. The rest is Existing Capacity that was not nominated as existing.");
        }
    }

    private static void oddities(Consumer<String> warn, DeRatingPack pack, Plant plant) {
        BigDecimal existingOnTime = plant.existing().maxOnTimeHours();
        BigDecimal totalOnTime = plant.total().maxOnTimeHours();
        if (plant.total().mw().isZero()) {
            warn.accept("Initial Capacity is zero.");
        }
        if (existingOnTime != null && totalOnTime != null && totalOnTime.compareTo(existingOnTime) < 0) {
            warn.accept("Maximum On Time (Total) is shorter than Maximum On Time (Existing).");
        }
        pack.curve(plant.technologyClass())
                .ifPresent(curve -> Stream.of(existingOnTime, totalOnTime)
                        .filter(Objects::nonNull)
                        .distinct()
                        .forEach(hours -> longOnTime(warn, curve, hours)));
        if (plant.firmAccess().isAbove(plant.total().mw())) {
            warn.accept("Firm Network Access Capacity is more than Initial Capacity (Total).");
        }
        String toleranceClass = plant.toleranceClass();
        if (toleranceClass != null
                && !toleranceClass.equals(plant.technologyClass())
                && !pack.tolerances().contains(pack.tolerance(toleranceClass))) {
            warn.accept("The pack does not list the Tolerance Class " + toleranceClass + ", so there is no tolerance.");
        }
    }

    /** A time that was given in minutes would earn the curve's highest factor. */
    private static void longOnTime(Consumer<String> warn, DeRatingCurve curve, BigDecimal hours) {
        String question = " If you meant " + Decimals.show(hours) + " minutes, give that in hours.";
        if (!curve.hours().isEmpty()) {
            BigDecimal last = curve.hours().get(curve.hours().size() - 1);
            if (hours.compareTo(FEWEST_MINUTES) >= 0 && hours.compareTo(last.add(last)) > 0) {
                warn.accept("A Maximum On Time of " + Decimals.show(hours)
                        + " hours is far beyond the curve's last column of " + Decimals.show(last) + " hours."
                        + question);
            }
        } else if (curve.needsOnTime() && hours.compareTo(HOURS_IN_DAY) > 0) {
            warn.accept("A Maximum On Time of " + Decimals.show(hours) + " hours is more than a day." + question);
        }
    }

    private static void unused(Consumer<String> warn, DeRatingPack pack, UnitKind kind, Plant plant) {
        boolean demandSide = kind == UnitKind.DEMAND_SIDE;
        if (!demandSide && plant.total().arhlFactor() != null) {
            warn.accept("The declared ARHL De-Rating Factor is not used: only a Demand Side Unit declares one.");
        }
        if (plant.total().runHourLimits().isEmpty()) {
            return;
        }
        if (demandSide) {
            warn.accept("The run-hour limit is not used: a Demand Side Unit declares its ARHL De-Rating Factor.");
        } else if (!plant.combustion()) {
            warn.accept("The run-hour limit is not used: the plant is not marked as using combustion.");
        } else if (pack.arhlBands().isEmpty()) {
            warn.accept("The run-hour limit is not used: the pack has no ARHL bands.");
        }
    }

    private static Megawatts rounded(Worked<Rational> megawatts) {
        return Megawatts.rounded(megawatts.value());
    }
}
