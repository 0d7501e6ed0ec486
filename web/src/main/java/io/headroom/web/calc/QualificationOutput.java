package io.headroom.web.calc;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The result of {@code calc qualification}. */
record QualificationOutput(CodeVersion version, Map<String, QualifiedCapacity> units) implements Calculation {
    private record Figure(String field, String heading, Function<QualifiedCapacity, Worked<Megawatts>> of) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("grossExistingMw", "Gross existing MW", QualifiedCapacity::grossExisting),
            new Figure("grossNewMw", "Gross new MW", QualifiedCapacity::grossNew),
            new Figure("grossTotalMw", "Gross total MW", QualifiedCapacity::grossTotal),
            new Figure("netExistingMw", "Net existing MW", QualifiedCapacity::netExisting),
            new Figure("netNewMw", "Net new MW", QualifiedCapacity::netNew),
            new Figure("deRatedFirmAccessMw", "Firm access MW", QualifiedCapacity::deRatedFirmAccess),
            new Figure("firmOfferRequirementMw", "Firm offer MW", QualifiedCapacity::firmOfferRequirement));

    @Override
    public ObjectNode json() {
        ObjectNode json = Json.object().put("codeVersion", version.name());
        ArrayNode list = json.putArray("units");
        units.forEach((id, capacity) -> {
            ObjectNode unit = list.addObject().put("id", id);
            FIGURES.forEach(figure ->
                    unit.put(figure.field(), figure.of().apply(capacity).value().decimal()));
            WorkingJson.put(unit, capacity.working(), capacity.warnings());
        });
        return json;
    }

    @Override
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Unit", Figure::heading));
        units.forEach((id, capacity) ->
                rows.add(row(id, figure -> figure.of().apply(capacity).value().toString())));
        return rows;
    }

    @Override
    public List<Warning> warnings() {
        return units.values().stream()
                .flatMap(capacity -> capacity.warnings().stream())
                .toList();
    }

    @Override
    public Map<String, List<Step>> working() {
        Map<String, List<Step>> working = new LinkedHashMap<>();
        units.forEach((id, capacity) -> working.put(id, capacity.working()));
        return working;
    }

    private static List<String> row(String first, Function<Figure, String> cell) {
        return Stream.concat(Stream.of(first), FIGURES.stream().map(cell)).toList();
    }
}
