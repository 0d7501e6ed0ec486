package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.constraint.Quantities;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.web.platform.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The constraint quantities of each area, as JSON and as the table that {@code calc constraints} prints. The quantities
 * that the operator submits are stored in this form too.
 */
public record ConstraintsOutput(CodeVersion version, List<Quantities> areas) implements Calculation {
    private static final List<Figure<Quantities>> FIGURES = List.of(
            new Figure<>("requiredMw", "Required MW", Quantities::required),
            new Figure<>("maximumMw", "Maximum MW", Quantities::maximum),
            new Figure<>("qualifiedTotalMw", "Total MW", Quantities::qualifiedTotal),
            new Figure<>("totalShortfallMw", "Short by", Quantities::totalShortfall),
            new Figure<>("qualifiedExistingMw", "Existing MW", Quantities::qualifiedExisting),
            new Figure<>("existingShortfallMw", "Short by", Quantities::existingShortfall),
            new Figure<>("awardedMw", "Awarded MW", Quantities::awarded),
            new Figure<>("netRequiredMw", "Net required MW", Quantities::netRequired),
            new Figure<>("netMaximumMw", "Net maximum MW", Quantities::netMaximum));

    @Override
    public ObjectNode json() {
        ObjectNode json = Json.object().put("codeVersion", version.name());
        ArrayNode list = json.putArray("constraints");
        for (Quantities area : areas) {
            ObjectNode row = list.addObject().put("name", area.constraint().name());
            Figure.put(row, FIGURES, area);
            WorkingJson.put(row, area.working(), area.warnings());
        }
        return json;
    }

    @Override
    public List<List<List<String>>> tables() {
        return List.of(Figure.table("Area", FIGURES, byName()));
    }

    @Override
    public List<Warning> warnings() {
        return areas.stream().flatMap(area -> area.warnings().stream()).toList();
    }

    @Override
    public Map<String, List<Step>> working() {
        return Figure.working(byName(), Quantities::working);
    }

    private Map<String, Quantities> byName() {
        Map<String, Quantities> byName = new LinkedHashMap<>();
        areas.forEach(area -> byName.put(area.constraint().name(), area));
        return byName;
    }
}
