package io.headroom.web.platform.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Divergence;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The results of one input under two versions of the Code, and the figures that differ between them. */
record VersionsCompared(Calculation first, Calculation second) implements Calculation {
    @Override
    public CodeVersion version() {
        return first.version();
    }

    @Override
    public ObjectNode json() {
        ObjectNode json = first.json();
        ObjectNode comparison = json.putObject("comparison");
        comparison.putPOJO("differences", Divergence.between(first.figures(), second.figures()));
        comparison.set("result", second.json());
        return json;
    }

    @Override
    public List<List<List<String>>> tables() {
        List<Divergence> rows = Divergence.between(first.figures(), second.figures());
        return List.of(
                rows.isEmpty()
                        ? List.of(List.of(
                                "Nothing differs between " + first.version() + " and " + second.version() + "."))
                        : Calculation.table(
                                List.of(
                                        "Of",
                                        "Figure",
                                        first.version().name(),
                                        second.version().name(),
                                        "Change",
                                        "Clause"),
                                rows.stream()
                                        .map(row -> List.of(
                                                row.subject(),
                                                row.figure(),
                                                row.first(),
                                                row.second(),
                                                requireNonNullElse(row.change(), ""),
                                                row.clauses()))));
    }

    @Override
    public List<Warning> warnings() {
        return Stream.of(first, second)
                .flatMap(side -> side.warnings().stream()
                        .map(warning -> new Warning(warning.subject() + " under " + side.version(), warning.message())))
                .toList();
    }

    @Override
    public Map<String, List<Step>> working() {
        Map<String, List<Step>> working = new LinkedHashMap<>();
        Stream.of(first, second)
                .forEach(side -> side.working()
                        .forEach((subject, steps) -> working.put(subject + " under " + side.version(), steps)));
        return working;
    }
}
