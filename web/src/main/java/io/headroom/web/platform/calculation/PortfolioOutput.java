package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.DeRatingPack;
import io.headroom.core.qualification.CandidateUnit;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.Plant;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.web.platform.text.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The result of {@code calc qualification} for a portfolio: the qualified capacity of each unit, and the capacity that
 * each plant would qualify for by itself.
 */
public record PortfolioOutput(Calculation units, List<PlantAlone> plants, List<Warning> notes) implements Calculation {
    /** The heading of the plant column, which holds names and not figures, as the first column does. */
    public static final String PLANT = "Plant";

    public record PlantAlone(
            String unit, String plant, String technologyClass, BigDecimal initialTotalMw, BigDecimal grossTotalMw) {}

    public static PortfolioOutput of(
            CodeVersion version, DeRatingPack pack, List<CapacityMarketUnit> units, List<String> notes) {
        Qualification qualification = new Qualification(version, pack);
        List<PlantAlone> plants = new ArrayList<>();
        for (CapacityMarketUnit market : units) {
            for (CandidateUnit unit : market.units()) {
                for (Plant plant : unit.plants()) {
                    CandidateUnit alone = new CandidateUnit(unit.id(), unit.kind(), List.of(plant), List.of(), false);
                    plants.add(new PlantAlone(
                            market.id(),
                            plant.id(),
                            plant.technologyClass(),
                            plant.total().mw().decimal(),
                            qualification
                                    .qualify(new CapacityMarketUnit(
                                            unit.id(),
                                            List.of(alone),
                                            market.maximumCapacityDurationYears(),
                                            Megawatts.ZERO))
                                    .grossTotal()
                                    .value()
                                    .decimal()));
                }
            }
        }
        return new PortfolioOutput(
                new QualificationInput(version, pack, units).calculate(),
                plants,
                notes.stream().map(note -> new Warning("The file", note)).toList());
    }

    @Override
    public CodeVersion version() {
        return units.version();
    }

    @Override
    public ObjectNode json() {
        ObjectNode json = units.json();
        json.set("plants", Json.tree(plants));
        return json.set("warnings", Json.tree(notes));
    }

    /** Returns the table of units, and also a table of plants if any unit has more than one plant. */
    @Override
    public List<List<List<String>>> tables() {
        return plants.size() == units.working().size()
                ? units.tables()
                : List.of(
                        units.tables().get(0),
                        Calculation.table(
                                List.of(
                                        "Unit",
                                        PLANT,
                                        "Technology Class",
                                        "Initial total MW",
                                        "Gross total MW, by itself"),
                                plants.stream()
                                        .map(plant -> List.of(
                                                plant.unit(),
                                                plant.plant(),
                                                plant.technologyClass(),
                                                Decimals.show(plant.initialTotalMw(), Megawatts.DECIMALS),
                                                Decimals.show(plant.grossTotalMw(), Megawatts.DECIMALS)))));
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(notes.stream(), units.warnings().stream()).toList();
    }

    @Override
    public Map<String, List<Step>> working() {
        return units.working();
    }
}
