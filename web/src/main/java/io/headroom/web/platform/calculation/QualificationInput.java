package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.qualification.CandidateUnit;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.qualification.Plant;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.qualification.UnitCheck;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The input of {@code calc qualification}, read from JSON: a de-rating pack and the units to qualify. Each unit in the
 * JSON is a Capacity Market Unit of its own [A7].
 */
record QualificationInput(CodeVersion version, DeRatingPack pack, List<CapacityMarketUnit> units) {

    static QualificationInput read(JsonNode json) {
        List<Fault> faults = new ArrayList<>();
        QualificationInput input = JsonFields.read(json, "", faults, fields -> {
            DeRatingJson deRating = new DeRatingJson(CalculationKind.version(fields));
            return new QualificationInput(
                    deRating.version(),
                    deRating.packIn(fields),
                    fields.require("units").objects("units", unit -> unit(unit, deRating)));
        });
        CalculationKind.refuseIfAny(faults, input.faults());
        return input;
    }

    Calculation calculate() {
        Qualification qualification = new Qualification(version, pack);
        Map<String, QualifiedCapacity> results = new LinkedHashMap<>();
        units.forEach(unit -> results.put(unit.id(), qualification.qualify(unit)));
        return new QualificationOutput(version, results);
    }

    private List<Fault> faults() {
        Faults faults = new Faults();
        faults.addAll("pack", pack.faults(version));
        UnitCheck check = new UnitCheck(version, pack);
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < units.size(); i++) {
            String path = "units[" + i + "]";
            if (!ids.add(units.get(i).id())) {
                faults.add(
                        path + ".id", "There is already a unit " + units.get(i).id());
            }
            // The JSON has one object for both the Capacity Market Unit and its only unit, so each fault's path drops
            // the inner level.
            faults.addAll(
                    path,
                    check.faults(units.get(i)).stream()
                            .filter(fault ->
                                    !pack.curves().isEmpty() || !fault.path().endsWith("technologyClass"))
                            .map(fault -> new Fault(
                                    fault.clause(), fault.path().replaceFirst("^units\\[0]\\.", ""), fault.message()))
                            .toList());
        }
        return faults.list();
    }

    private static CapacityMarketUnit unit(JsonFields unit, DeRatingJson deRating) {
        String id = unit.text("id");
        UnitKind kind = unit.require("kind").optionalChoice("kind", UnitKind.class);
        if (kind == null) {
            kind = unit.has("generators") ? UnitKind.AGGREGATED : UnitKind.GENERATOR;
        }
        int[] generators = {0};
        List<Plant> plants = kind == UnitKind.AGGREGATED
                ? unit.require("generators")
                        .objects(
                                "generators",
                                generator -> plant(
                                        generator,
                                        requireNonNullElse(
                                                generator.optionalText("id"), id + " generator " + ++generators[0]),
                                        deRating))
                : List.of(plant(unit, id, deRating));
        return new CapacityMarketUnit(
                id,
                List.of(new CandidateUnit(id, kind, plants, List.of(), unit.flag("alternativeProcess"))),
                unit.whole("maximumCapacityDurationYears", 1),
                unit.megawatts("awardedMw"),
                Stream.of(unit.megawatts("undeliveredMw"))
                        .filter(mw -> !mw.isZero())
                        .map(mw -> new AwardedNew(mw, null))
                        .toList());
    }

    private static Plant plant(JsonFields plant, String id, DeRatingJson deRating) {
        Size existing = requireNonNullElse(plant.optionalObject("existing", deRating::size), Size.NONE);
        return new Plant(
                id,
                plant.text("technologyClass"),
                plant.optionalText("toleranceClass"),
                plant.flag("variable"),
                plant.flag("combustion"),
                existing,
                requireNonNullElse(plant.optionalObject("total", deRating::size), existing),
                new Nomination(plant.megawatts("nominatedExistingMw"), plant.megawatts("nominatedNewMw")),
                plant.megawatts("firmAccessMw"),
                plant.optionalNumber("co2GramsPerKwh"));
    }
}
