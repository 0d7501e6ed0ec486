package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.Delivery;
import io.headroom.core.delivery.EntryResult;
import io.headroom.core.delivery.Reach;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import io.headroom.web.platform.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The result of a delivery assessment, as JSON and as the tables that {@code calc delivery} prints. */
public record DeliveryOutput(CodeVersion version, Delivery delivery, List<Reach> reaches) implements Calculation {
    private static final String WHOLE_UNIT = "The whole unit";

    @Override
    public ObjectNode json() {
        ObjectNode json = Json.object().put("codeVersion", version.name());
        ArrayNode entries = json.putArray("entries");
        for (EntryResult entry : delivery.entries()) {
            ObjectNode row = entries.addObject()
                    .put("id", entry.entry().id())
                    .put(
                            "deRatedCommissionedMw",
                            entry.deRatedCommissioned().value().decimal())
                    .put("proportion", entry.reportedProportion())
                    .put("completion", entry.completion().value().name())
                    .put("keptMw", entry.kept().value().decimal());
            WorkingJson.put(row, workingOf(entry), List.of());
        }
        json.put("commissionedMw", delivery.commissionedCapacity().value().decimal());
        ArrayNode toReach = json.putArray("toReach");
        reaches.forEach(reach -> toReach.addObject()
                .put("entry", reach.entry())
                .put("completion", reach.level().name())
                .put("unit", reach.unit())
                .put("moreMw", reach.more() == null ? null : reach.more().decimal()));
        WorkingJson.put(json, List.of(delivery.commissionedCapacity().step()), warnings());
        return json;
    }

    @Override
    public List<List<List<String>>> tables() {
        return Stream.of(
                        Calculation.table(
                                List.of(
                                        "Entry",
                                        "Awarded MW",
                                        "De-rated commissioned MW",
                                        "Proportion",
                                        "Completion",
                                        "MW kept"),
                                delivery.entries().stream()
                                        .map(entry -> List.of(
                                                entry.entry().id(),
                                                entry.entry().mw().toString(),
                                                entry.deRatedCommissioned()
                                                        .value()
                                                        .toString(),
                                                entry.proportion().step().result(),
                                                entry.completion().step().result(),
                                                entry.kept().value().toString()))),
                        List.of(List.of(
                                "Commissioned Capacity",
                                delivery.commissionedCapacity().step().result())),
                        reaches.isEmpty()
                                ? List.<List<String>>of()
                                : Calculation.table(
                                        List.of("Entry", "To reach", "Unit", "More MW"),
                                        reaches.stream()
                                                .map(reach -> List.of(
                                                        reach.entry(),
                                                        reach.level().percent() + "%",
                                                        reach.unit(),
                                                        Objects.toString(reach.more(), "none would")))))
                .filter(table -> !table.isEmpty())
                .toList();
    }

    @Override
    public List<Warning> warnings() {
        return delivery.warnings();
    }

    @Override
    public Map<String, List<Step>> working() {
        Map<String, List<Step>> working = new LinkedHashMap<>();
        delivery.entries().forEach(entry -> working.put(entry.entry().id(), workingOf(entry)));
        working.put(WHOLE_UNIT, List.of(delivery.commissionedCapacity().step()));
        return working;
    }

    private static List<Step> workingOf(EntryResult entry) {
        return Stream.concat(entry.working().stream(), Stream.of(entry.kept().step()))
                .toList();
    }
}
