package io.headroom.web.publication.calculator;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.CandidateUnit;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.qualification.Plant;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.qualification.UnitCheck;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.text.Measure;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plant that a user describes in the de-rating calculator. It is treated as all New Capacity, nominated in full.
 *
 * @param runHours the Annual Run Hours Limit, given only for combustion plant that has a limit
 * @param declaredFactor the declared run-hour factor, given only for a Demand Side Unit
 */
record CalculatorPlant(
        String technologyClass,
        Megawatts mw,
        @Nullable BigDecimal onTime,
        @Nullable BigDecimal runHours,
        @Nullable BigDecimal declaredFactor) {
    /** Reads the plant from the form, and adds an error to the form for each invalid answer. An answer that does not apply to its class is left unread. */
    static CalculatorPlant read(Form form, List<PlantClass> classes, CodeVersion version, DeRatingPack pack) {
        String name = form.entry("class", "the Technology Class").choice(Option.of(pack.technologyClasses()));
        PlantClass chosen = classes.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(new PlantClass(name, false, false, false));
        CalculatorPlant plant = new CalculatorPlant(
                name,
                form.entry("mw", "the Initial Capacity").megawatts(),
                chosen.asksOnTime()
                        ? form.entry("onTime", "the Maximum On Time").optionalNumber(Measure.HOURS)
                        : null,
                chosen.asksRunHours()
                        ? form.entry("runHours", "the Annual Run Hours Limit").optionalNumber(Measure.RUN_HOURS)
                        : null,
                chosen.asksFactor()
                        ? form.entry("factor", "the declared factor").optionalNumber(Measure.FACTOR)
                        : null);
        if (plant.mw.isZero()) {
            form.reject("mw", "The Initial Capacity must be more than zero");
        }
        Map<String, String> fields = Map.of(
                "technologyClass",
                "class",
                "total.mw",
                "mw",
                "total.maxOnTimeHours",
                "onTime",
                "total.arhlFactor",
                "factor");
        new UnitCheck(version, pack)
                .faults(plant.plant())
                .forEach(fault -> form.reject(fields.getOrDefault(fault.path(), "runHours"), fault.message()));
        return plant;
    }

    CalculatorPlant sized(BigDecimal size) {
        return new CalculatorPlant(technologyClass, Megawatts.of(size), onTime, runHours, declaredFactor);
    }

    CalculatorPlant lasting(BigDecimal hours) {
        return new CalculatorPlant(technologyClass, mw, hours, runHours, declaredFactor);
    }

    CalculatorPlant limitedTo(BigDecimal hours) {
        return new CalculatorPlant(technologyClass, mw, onTime, hours, null);
    }

    QualifiedCapacity under(Qualification rules) {
        return rules.qualify(unit());
    }

    String describe() {
        return technologyClass + ", " + Decimals.show(mw.decimal()) + " MW"
                + (onTime == null ? "" : ", " + Decimals.show(onTime) + " h")
                + (runHours == null ? "" : ", " + Decimals.show(runHours) + " h a year");
    }

    CapacityMarketUnit unit() {
        CandidateUnit unit = new CandidateUnit(
                "",
                declaredFactor == null ? UnitKind.GENERATOR : UnitKind.DEMAND_SIDE,
                List.of(plant()),
                List.of(),
                false);
        return new CapacityMarketUnit("", List.of(unit), 1, Megawatts.ZERO);
    }

    private Plant plant() {
        List<RunHourLimit> limits = Stream.ofNullable(runHours)
                .map(hours -> new RunHourLimit(1, hours, RunHourLimit.Basis.PER_YEAR))
                .toList();
        return new Plant(
                "This plant",
                technologyClass,
                null,
                false,
                runHours != null,
                Size.NONE,
                new Size(mw, onTime, limits, declaredFactor),
                Nomination.IN_FULL,
                Megawatts.ZERO);
    }
}
