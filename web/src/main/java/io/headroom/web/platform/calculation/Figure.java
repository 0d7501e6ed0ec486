package io.headroom.web.platform.calculation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Step;
import io.headroom.core.working.Worked;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One calculated MW figure of a result, with its JSON field name and its column heading. The value is null if the
 * result has no such figure, as under a Code version that does not define it.
 */
record Figure<T>(String field, String heading, Function<T, @Nullable Worked<Megawatts>> of) {
    static <T> void put(ObjectNode json, List<Figure<T>> figures, T result) {
        figures.forEach(figure -> json.put(
                figure.field, figure.value(result).map(Megawatts::decimal).orElse(null)));
    }

    static <T> List<List<String>> table(String first, List<Figure<T>> figures, Map<String, T> results) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(first), figures.stream().map(Figure::heading))
                .toList());
        results.forEach((name, result) -> rows.add(Stream.concat(
                        Stream.of(name),
                        figures.stream()
                                .map(figure -> figure.value(result)
                                        .map(Megawatts::toString)
                                        .orElse("none")))
                .toList()));
        return rows;
    }

    static <T> Map<String, List<Step>> working(Map<String, T> results, Function<T, List<Step>> steps) {
        Map<String, List<Step>> working = new LinkedHashMap<>();
        results.forEach((name, result) -> working.put(name, steps.apply(result)));
        return working;
    }

    private Optional<Megawatts> value(T result) {
        return Optional.ofNullable(of.apply(result)).map(Worked::value);
    }
}
