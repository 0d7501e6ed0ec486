package io.headroom.web.qualification.finding;

import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.registration.unit.CommissionedSizes.Claim;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.web.registration.plant.PlantRecords;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds plant whose connection point or meter point is, or was, in another unit. It looks across all auctions. */
final class IdentityCheck {
    private static final String ASK =
            "Please show that this plant belongs to this unit alone for the Capacity Year, and whether it is already built.";

    private IdentityCheck() {}

    static Stream<Finding> of(Candidate candidate, PlantRecords records) {
        return Stream.of(true, false)
                .flatMap(ownCompany -> Stream.of(true, false).flatMap(asNew -> {
                    List<Finding.Line> lines = candidate.lines(answer -> {
                        PlantId plant = answer.subject().plant();
                        String others = records.sharing(plant).stream()
                                .filter(other -> (other.companyId() == candidate.companyId()) == ownCompany
                                        && isDeclaredNew(answer, other, records) == asNew
                                        && (asNew
                                                || isOpen(
                                                        records.identityOf(plant)
                                                                .orElseThrow(),
                                                        other,
                                                        records)))
                                .map(other -> describe(other, records))
                                .distinct()
                                .collect(Collectors.joining("; "));
                        return others.isEmpty()
                                ? null
                                : "has the same point, "
                                        + records.identityOf(plant)
                                                .orElseThrow()
                                                .reference() + ", as " + others;
                    });
                    String title = asNew ? "A known meter point declared as new" : "A meter point in another unit";
                    return ownCompany
                            ? Finding.of(Check.IDENTITY, title, Set.of(Topic.SIZE), lines, ASK)
                            : Finding.forStaff(Check.IDENTITY, title, lines, ASK);
                }));
    }

    /** A site that only changes its Demand Side Unit is Existing Capacity (Glossary). */
    private static boolean isDeclaredNew(Answer answer, Claim other, PlantRecords records) {
        return answer.hasNewCapacity()
                && records.built(other.plant()).isAbove(answer.existing().mw());
    }

    /** Whether the other claim still matters: it is current, or it was in use and the operator has not since approved the move. */
    private static boolean isOpen(Claim own, Claim other, PlantRecords records) {
        boolean wasUsed = other.approval() > 0 || records.size(other.plant()).isPresent();
        return other.current()
                || (wasUsed && own.plant().unitId() != other.plant().unitId() && own.approval() <= other.approval());
    }

    private static String describe(Claim other, PlantRecords records) {
        return other.name()
                + (other.current() ? " in " : ", which was in ")
                + other.unitCode()
                + records.size(other.plant())
                        .map(size -> " and has " + size.mw() + " MW commissioned")
                        .orElse("");
    }
}
