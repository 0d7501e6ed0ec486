package io.headroom.web.qualification.finding;

import io.headroom.core.quantity.Decimals;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.registration.unit.CommissionedSize;
import io.headroom.web.registration.plant.PlantRecords;
import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the Existing Capacity in an application with what the register of plant says is built. */
final class RecordCheck {
    private static final Set<Topic> SIZE = Set.of(Topic.SIZE, Topic.NOMINATION);

    private RecordCheck() {}

    static Stream<Finding> of(Candidate candidate, PlantRecords records) {
        Stream<Finding> asNew = Finding.of(
                Check.RECORD,
                "Built plant declared as new",
                SIZE,
                candidate.lines(answer -> isDeclaredNew(answer, records) ? against(answer, records) : null),
                "Commissioned plant is Existing Capacity. Please correct this, or show that the plant is being replaced.");
        Stream<Finding> differs = Finding.of(
                Check.RECORD,
                "Existing Capacity differs from the record",
                Set.of(Topic.SIZE, Topic.NOMINATION, Topic.ON_TIME),
                candidate.lines(answer -> records.size(answer.subject().plant())
                        .filter(size -> !isDeclaredNew(answer, records))
                        .map(size -> size.mw().equals(answer.existing().mw())
                                ? onTime(answer, size)
                                : against(answer, records))
                        .orElse(null)),
                "Please send the test certificate that shows this, or correct it.");
        Stream<Finding> unknown = Finding.of(
                Check.RECORD,
                "Existing Capacity with no record",
                SIZE,
                candidate.lines(answer -> !answer.existing().mw().isZero()
                                && records.size(answer.subject().plant()).isEmpty()
                        ? "gives " + answer.existing().mw()
                                + " MW as existing, but no commissioned size has been confirmed"
                        : null),
                "Please send the test certificate that shows it is commissioned.");
        return Stream.of(asNew, differs, unknown).flatMap(found -> found);
    }

    private static boolean isDeclaredNew(Answer answer, PlantRecords records) {
        return answer.hasNewCapacity()
                && records.built(answer.subject().plant())
                        .isAbove(answer.existing().mw());
    }

    private static String against(Answer answer, PlantRecords records) {
        return "gives " + answer.existing().mw() + " MW as existing, but the register of plant has "
                + records.built(answer.subject().plant()) + " MW as commissioned";
    }

    private static @Nullable String onTime(Answer answer, CommissionedSize size) {
        BigDecimal given = answer.existing().maxOnTimeHours();
        return given == null || size.onTime() == null || given.compareTo(size.onTime()) == 0
                ? null
                : "gives a Maximum On Time (Existing) of " + Decimals.show(given)
                        + " hours, but the register of plant has " + Decimals.show(size.onTime());
    }
}
