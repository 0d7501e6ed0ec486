package io.headroom.web.qualification.finding;

import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.registration.unit.CommissionedSizes.Claim;
import io.headroom.web.registration.plant.PlantRecords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds plant whose connection point or meter point is, or was, in another unit. It looks across all auctions. */
final class IdentityCheck {
    private static final String ASK =
            "Please show that this plant belongs to this unit alone for the Capacity Year, and whether it is already built.";

    private IdentityCheck() {}

    static Stream<Finding> of(Candidate candidate, PlantRecords records) {
        return Stream.of(true, false)
                .flatMap(ownCompany -> Stream.of(true, false).flatMap(asNew -> {
                    List<Finding.Line> lines = candidate.lines(answer -> clashes(
                            answer,
                            records,
                            asNew,
                            other -> (other.companyId() == candidate.companyId()) == ownCompany));
                    String title = asNew ? "A known meter point declared as new" : "A meter point in another unit";
                    return ownCompany
                            ? Finding.of(Check.IDENTITY, title, Set.of(Topic.SIZE), lines, ASK)
                            : Finding.forStaff(Check.IDENTITY, title, lines, ASK);
                }));
    }

    /** Checks the point that the answer was given with too, so that editing the unit afterwards hides nothing. */
    private static @Nullable String clashes(
            Answer answer, PlantRecords records, boolean asNew, Predicate<Claim> whose) {
        List<String> found = new ArrayList<>();
        for (Claim own :
                records.claimsOf(answer.subject().plant(), answer.subject().reference())) {
            String others = records.sharing(own).stream()
                    .filter(other -> whose.test(other)
                            && isDeclaredNew(answer, other, records) == asNew
                            && (asNew || isOpen(own, other, records)))
                    .map(other -> describe(other, records))
                    .distinct()
                    .collect(Collectors.joining("; "));
            if (!others.isEmpty()) {
                found.add("has the same point, " + own.reference() + ", as " + others);
            }
        }
        return found.isEmpty() ? null : String.join(", and ", found);
    }

    /** A site that only changes its Demand Side Unit is Existing Capacity (Glossary). */
    private static boolean isDeclaredNew(Answer answer, Claim other, PlantRecords records) {
        return answer.hasNewCapacity()
                && records.built(other.plant()).isAbove(answer.existing().mw());
    }

    /** Whether the other claim still matters: it is in use, or it was and the operator has not since approved the move. */
    private static boolean isOpen(Claim own, Claim other, PlantRecords records) {
        boolean wasUsed = other.approval() > 0 || records.size(other.plant()).isPresent();
        return other.inUse()
                || (wasUsed && own.plant().unitId() != other.plant().unitId() && own.approval() <= other.approval());
    }

    private static String describe(Claim other, PlantRecords records) {
        return other.name()
                + (other.inUse() ? " in " : ", which was in ")
                + other.unitCode()
                + records.size(other.plant())
                        .map(size -> " and has " + size.mw() + " MW commissioned")
                        .orElse("");
    }
}
