package io.headroom.web.api;

import static java.util.Objects.requireNonNullElse;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.calculation.JsonFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the {@code plants} list in a request's body, which must name each of the unit's plants exactly once, in any
 * order.
 */
final class PlantList {
    private final List<Subject> subjects;
    private final Map<String, Integer> positions = new HashMap<>();
    private int read;

    PlantList(List<Subject> subjects) {
        this.subjects = subjects;
    }

    /** Reads each plant with the reader, and returns the results in the order of the subjects, not of the JSON. */
    <T> List<T> read(JsonFields body, BiFunction<JsonFields, Subject, T> reader) {
        if (subjects.isEmpty()) {
            throw new Refusal(
                    "",
                    "The unit has no plant. Add its generators first, or use the ID of the combination that it is in");
        }
        Map<String, T> values = new HashMap<>();
        body.require("plants").objects("plants", plant -> {
            Optional<Subject> subject = subject(plant);
            T value = reader.apply(plant, subject.orElse(subjects.get(0)));
            subject.ifPresent(found -> {
                if (positions.putIfAbsent(found.key(), read) != null) {
                    plant.fault("unit", found.name() + " comes twice");
                }
                values.put(found.key(), value);
            });
            return read++;
        });
        subjects.stream()
                .filter(subject -> !values.containsKey(subject.key()))
                .forEach(subject -> body.fault("plants", "It lacks " + subject.name() + ", " + subject.role()));
        return subjects.stream()
                .flatMap(subject -> Stream.ofNullable(values.get(subject.key())))
                .toList();
    }

    String pathOf(Subject subject) {
        return "plants[" + positions.get(subject.key()) + "]";
    }

    private Optional<Subject> subject(JsonFields plant) {
        String unit = plant.optionalText("unit");
        String part = plant.anyText("part");
        List<Subject> found = subjects.stream()
                .filter(subject -> (unit == null || subject.unitCode().equalsIgnoreCase(unit))
                        && part.equalsIgnoreCase(requireNonNullElse(AnswersJson.partOf(subject), "")))
                .toList();
        if (found.size() != 1) {
            plant.fault(
                    part.isEmpty() ? "unit" : "part",
                    "Name one of: "
                            + subjects.stream()
                                    .limit(20)
                                    .map(subject -> subject.unitCode()
                                            + (subject.componentId() == null ? "" : " with the part " + subject.name()))
                                    .collect(Collectors.joining(", ")));
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
