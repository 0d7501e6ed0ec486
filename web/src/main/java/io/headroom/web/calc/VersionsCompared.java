package io.headroom.web.calc;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Divergence;
import io.headroom.core.working.Step;
import io.headroom.core.working.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One input under two versions of the Code. */
public record VersionsCompared(Calculation first, Calculation second) implements Calculation {
    public record Row(String subject, Divergence divergence) {
        public String clauses() {
            return divergence.causes().stream()
                    .map(Divergence.Cause::clause)
                    .filter(clause -> !clause.isEmpty())
                    .distinct()
                    .collect(Collectors.joining("; "));
        }
    }

    /** The subjects are the same under every version. */
    public static List<Row> rows(Map<String, List<Step>> first, Map<String, List<Step>> second) {
        return first.entrySet().stream()
                .flatMap(subject ->
                        Divergence.between(subject.getValue(), second.getOrDefault(subject.getKey(), List.of()))
                                .stream()
                                .map(divergence -> new Row(subject.getKey(), divergence)))
                .toList();
    }

    @Override
    public CodeVersion version() {
        return first.version();
    }

    @Override
    public ObjectNode json() {
        ObjectNode json = first.json();
        ObjectNode comparison = json.putObject("comparison");
        ArrayNode differences = comparison.putArray("differences");
        for (Row row : rows(first.figures(), second.figures())) {
            Divergence figure = row.divergence();
            ObjectNode line = differences
                    .addObject()
                    .put("subject", row.subject())
                    .put("figure", figure.figure())
                    .put("first", figure.first())
                    .put("second", figure.second());
            Json.putIfPresent(line, "change", figure.change());
            line.putPOJO("causes", figure.causes());
        }
        comparison.set("result", second.json());
        return json;
    }

    @Override
    public List<List<List<String>>> tables() {
        List<Row> rows = rows(first.figures(), second.figures());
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
                                                row.divergence().figure(),
                                                row.divergence().first(),
                                                row.divergence().second(),
                                                requireNonNullElse(
                                                        row.divergence().change(), ""),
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
