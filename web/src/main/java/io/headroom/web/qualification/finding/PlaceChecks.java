package io.headroom.web.qualification.finding;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.registration.unit.ApprovedRegistration;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.plant.UnitMoves;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds an application that puts a unit somewhere, or in some form, other than where its registration and its awards are. */
@ApplicationScoped
class PlaceChecks {
    private final Units units;
    private final Registrations registrations;
    private final UnitMoves moves;

    PlaceChecks(Units units, Registrations registrations, UnitMoves moves) {
        this.units = units;
        this.registrations = registrations;
        this.moves = moves;
    }

    /** Reads these units by one query, so that checking each needs none. */
    void load(Set<Long> unitIds) {
        units.list("id in ?1", unitIds);
    }

    Stream<Finding> registration(Candidate candidate, Map<Long, ApprovedRegistration> approved) {
        List<Finding.Line> lines = new ArrayList<>();
        for (long unitId : candidate.answers().unitIds()) {
            ApprovedRegistration inForce = approved.get(unitId);
            if (inForce == null) {
                continue;
            }
            Unit unit = units.findById(unitId);
            Configuration used = candidate.answers().configurationOf(unit);
            if (used.needsApproval(unit.kind(), inForce.configuration())) {
                registrations
                        .differences(unit, inForce.configuration(), used)
                        .forEach(row -> lines.add(candidate.line(row.describe())));
                if (!unit.changeWaiting()) {
                    lines.add(
                            candidate.line(
                                    "No such change is waiting: it was refused, withdrawn or overtaken. Accepting the application puts it in force all the same"));
                }
                Auction auction = candidate.application().auction();
                Megawatts moving = moves.moving(unit, used.nodeId());
                if (used.nodeId() != inForce.nodeId() && !moving.isZero()) {
                    lines.add(
                            0,
                            candidate.line("Awards of up to " + moving + " MW a year would move from "
                                    + areas(inForce.nodeId(), auction) + " to " + areas(used.nodeId(), auction)));
                }
            }
        }
        return Finding.of(
                Check.REGISTRATION,
                "Details that differ from the approved registration",
                Set.of(Topic.OTHER),
                lines,
                "Please explain this change.");
    }

    static Stream<Finding> earlierAwards(Candidate candidate, List<EarlierAward> held, List<EarlierAward> unmatched) {
        Answers answers = candidate.answers();
        Set<String> codes = answers.codes(candidate.application().marketUnit().code());
        Set<String> spellings = codes.stream().map(PlantId::plain).collect(Collectors.toSet());
        Megawatts size =
                answers.plants().stream().map(plant -> plant.total().mw()).reduce(Megawatts.ZERO, Megawatts::plus);
        CapacityYear year = candidate.application().auction().capacityYear();
        return Stream.concat(
                Finding.of(
                        Check.EARLIER_AWARDS,
                        "An earlier award at another node",
                        Set.of(Topic.OTHER),
                        held.stream()
                                .filter(award -> codes.contains(award.unitCode())
                                        && !answers.nodes()
                                                .contains(award.node().code()))
                                .map(award -> candidate.line("The award of " + award.describe() + " is at "
                                        + award.node().label() + ". Qualifying the unit here moves that award with it"))
                                .toList(),
                        "Please confirm the unit's node."),
                Finding.forStaff(
                        Check.EARLIER_AWARDS,
                        "An earlier award that matches no unit",
                        unmatched.stream()
                                .filter(award -> award.reaches(year)
                                        && !award.mw().isAbove(size)
                                        && (answers.nodes()
                                                        .contains(award.node().code())
                                                || spellings.contains(PlantId.plain(award.unitCode()))))
                                .map(
                                        award -> candidate.line(
                                                "The award of " + award.describe() + ", at "
                                                        + award.node().label()
                                                        + ", matches no registered unit. If it is this plant's, it is not being netted off"))
                                .toList(),
                        "Please say whether this plant holds an award under any other ID."));
    }

    private String areas(long nodeId, Auction auction) {
        List<String> names = moves.areasOf(nodeId, auction);
        return names.isEmpty() ? "a node in no area" : names.get(names.size() - 1);
    }
}
