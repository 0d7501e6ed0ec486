package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.web.platform.text.Json;
import java.util.List;
import java.util.Map;

/** The qualified capacity of each unit, as JSON and as the table that {@code calc qualification} prints. */
record QualificationOutput(CodeVersion version, Map<String, QualifiedCapacity> units) implements Calculation {
    private static final List<Figure<QualifiedCapacity>> FIGURES = List.of(
            new Figure<>("grossExistingMw", "Gross existing MW", QualifiedCapacity::grossExisting),
            new Figure<>("grossNewMw", "Gross new MW", QualifiedCapacity::grossNew),
            new Figure<>("grossTotalMw", "Gross total MW", QualifiedCapacity::grossTotal),
            new Figure<>("netExistingMw", "Net existing MW", QualifiedCapacity::netExisting),
            new Figure<>("netNewMw", "Net new MW", QualifiedCapacity::netNew),
            new Figure<>("deRatedFirmAccessMw", "Firm access MW", QualifiedCapacity::deRatedFirmAccess),
            new Figure<>("firmOfferRequirementMw", "Firm offer MW", QualifiedCapacity::firmOfferRequirement));

    @Override
    public ObjectNode json() {
        ObjectNode json = Json.object().put("codeVersion", version.name());
        ArrayNode list = json.putArray("units");
        units.forEach((id, capacity) -> {
            ObjectNode unit = list.addObject().put("id", id);
            Figure.put(unit, FIGURES, capacity);
            WorkingJson.put(unit, capacity.working(), capacity.warnings());
        });
        return json;
    }

    @Override
    public List<List<List<String>>> tables() {
        return List.of(Figure.table("Unit", FIGURES, units));
    }

    @Override
    public List<Warning> warnings() {
        return units.values().stream()
                .flatMap(capacity -> capacity.warnings().stream())
                .toList();
    }

    @Override
    public Map<String, List<Step>> working() {
        return Figure.working(units, QualifiedCapacity::working);
    }
}
