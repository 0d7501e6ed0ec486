package io.headroom.web.qualification.finding;

import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.KnownPlants.Known;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.web.registration.plant.PlantRecords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds plant that may be a copy of plant in another unit. Sister units look alike too, so plant that offers only its
 * confirmed Existing Capacity is not questioned.
 */
final class TwinCheck {
    /** Two sizes are alike if they differ by at most one part in this many. */
    private static final int PARTS = 20;

    private static final int MOST_NAMED = 4;
    private static final String TITLE = "A likely twin of other plant";
    private static final String ASK = "Please show that this is separate plant, which no other unit offers.";

    private final PlantRecords records;
    private final Map<Long, List<Known>> byNode;
    private final Map<String, List<Known>> byName;

    TwinCheck(List<Known> known, PlantRecords records) {
        this.records = records;
        this.byNode = known.stream().collect(Collectors.groupingBy(Known::nodeId));
        this.byName = known.stream().collect(Collectors.groupingBy(plant -> PlantId.plain(plant.name())));
    }

    static boolean isQuestioned(Answer answer, PlantRecords records) {
        return answer.hasNewCapacity()
                || answer.existing().mw().isAbove(records.built(answer.subject().plant()));
    }

    Stream<Finding> of(Candidate candidate) {
        return Stream.concat(
                Finding.of(
                        Check.TWIN,
                        TITLE,
                        Set.of(Topic.SIZE),
                        candidate.lines(answer -> twins(answer, other -> other.companyId() == candidate.companyId())),
                        ASK),
                Finding.forStaff(
                        Check.TWIN,
                        TITLE,
                        candidate.lines(answer -> twins(answer, other -> other.companyId() != candidate.companyId())),
                        ASK));
    }

    private @Nullable String twins(Answer answer, Predicate<Known> whose) {
        Subject subject = answer.subject();
        if (!isQuestioned(answer, records)) {
            return null;
        }
        String name = PlantId.plain(subject.name());
        List<String> twins = Stream.concat(
                        byName.getOrDefault(name, List.of()).stream()
                                .filter(other -> !name.isEmpty() && isNamesake(answer, other)),
                        byNode.getOrDefault(subject.nodeId(), List.of()).stream()
                                .filter(other -> isAlike(answer, other)))
                .filter(other -> other.plant().unitId() != subject.unitId() && whose.test(other))
                .collect(Collectors.toMap(Known::plant, other -> other, (first, again) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .map(other -> other.name() + " (" + other.unitCode() + ", " + other.mw() + " MW)")
                .toList();
        return twins.isEmpty()
                ? null
                : "(" + answer.total().mw() + " MW) looks like "
                        + twins.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (twins.size() > MOST_NAMED ? " and others" : "");
    }

    /** Two sites that both have meter points are told apart by those. Generators often share a name such as "Engine 1". */
    private boolean isNamesake(Answer answer, Known other) {
        Subject subject = answer.subject();
        if (subject.isSite()) {
            return other.reference() == null
                    || records.identityOf(subject.plant()).isEmpty();
        }
        return subject.componentId() == null || isAlike(answer, other);
    }

    private static boolean isAlike(Answer answer, Known other) {
        Technology technology = answer.subject().technology();
        return !answer.subject().isSite()
                && other.technologyClass() != null
                && (other.technologyClass().equals(technology.technologyClass())
                        || (other.combustion() && technology.combustion()))
                && Stream.of(
                                answer.total().mw(),
                                answer.total().mw().minus(answer.existing().mw()))
                        .anyMatch(mw -> Math.abs(mw.minus(other.mw()).kilowatts()) * PARTS
                                <= other.mw().kilowatts());
    }
}
