package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.web.platform.text.Json;
import java.util.List;

/**
 * Writes a calculation's working and warnings as JSON, and reads them back. Stored decisions use this format, so fields
 * may be added but never removed.
 */
public final class WorkingJson {
    private WorkingJson() {}

    public static void put(ObjectNode json, List<Step> working, List<Warning> warnings) {
        ArrayNode list = json.putArray("warnings");
        warnings.forEach(
                warning -> list.addObject().put("subject", warning.subject()).put("message", warning.message()));
        add(json.putArray("working"), working);
    }

    public static List<Warning> warnings(JsonNode json) {
        return json.path("warnings")
                .valueStream()
                .map(warning -> new Warning(
                        warning.path("subject").asText(),
                        warning.path("message").asText()))
                .toList();
    }

    public static List<Step> working(JsonNode json) {
        return steps(json.path("working"));
    }

    private static void add(ArrayNode list, List<Step> steps) {
        for (Step step : steps) {
            ObjectNode json = list.addObject().put("name", step.name()).put("result", step.result());
            Json.putIfPresent(json, "clause", step.clause());
            Json.putIfPresent(json, "reasoning", step.reasoning());
            Json.putIfPresent(json, "bound", step.bound());
            step.assumptions()
                    .forEach(assumption -> json.withArrayProperty("assumptions").add(assumption.name()));
            if (!step.inputs().isEmpty()) {
                add(json.putArray("inputs"), step.inputs());
            }
        }
    }

    private static List<Step> steps(JsonNode list) {
        return list.valueStream()
                .map(json -> new Step(
                        json.path("name").asText(),
                        json.path("result").asText(),
                        json.path("clause").textValue(),
                        json.path("reasoning").textValue(),
                        json.path("bound").textValue(),
                        json.path("assumptions")
                                .valueStream()
                                .map(name -> Assumption.valueOf(name.asText()))
                                .toList(),
                        steps(json.path("inputs"))))
                .toList();
    }
}
