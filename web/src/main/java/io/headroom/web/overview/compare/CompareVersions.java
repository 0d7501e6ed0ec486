package io.headroom.web.overview.compare;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.Delivery;
import io.headroom.core.delivery.EntryResult;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.QualifiedCapacity;
import io.headroom.core.working.Step;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.NewAwards;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.calculation.DeliveryOutput;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.Assessor;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Recalculates units' qualification or delivery under two versions of the Code. Staff can compare every unit and a
 * participant only its own, and the comparison uses only figures that the user may already see.
 */
@ApplicationScoped
class CompareVersions {
    private final Applications applications;
    private final Assessor assessor;
    private final NewAwards awards;
    private final Projects projects;
    private final MarketClock clock;

    CompareVersions(
            Applications applications, Assessor assessor, NewAwards awards, Projects projects, MarketClock clock) {
        this.applications = applications;
        this.assessor = assessor;
        this.awards = awards;
        this.projects = projects;
        this.clock = clock;
    }

    /** Compares the auction's applications, each with the pack on which it was assessed. */
    List<UnitCompared> applications(
            Actor actor, Auction auction, Predicate<MarketUnit> wanted, CodeVersion first, CodeVersion second) {
        boolean staff = actor.role().isStaff();
        // Creating a Qualification validates the whole pack. Most applications share a pack, so the instances are
        // reused.
        Map<List<Object>, Qualification> byVersionAndPack = new HashMap<>();
        return (staff ? applications.live(auction) : applications.live(auction, actor.companies()))
                .stream()
                        .filter(application -> wanted.test(application.marketUnit()))
                        .flatMap(application -> (staff
                                        ? application.assessmentForStaff()
                                        : application.assessmentForOwner())
                                .stream().map(recorded -> {
                                    CapacityMarketUnit unit = recorded.answers()
                                            .unit(
                                                    application.marketUnit().code(),
                                                    recorded.awarded(),
                                                    recorded.alternativeProcess());
                                    return UnitCompared.of(
                                            application.marketUnit(),
                                            first,
                                            second,
                                            version -> qualified(byVersionAndPack
                                                    .computeIfAbsent(
                                                            List.of(
                                                                    version,
                                                                    recorded.pack()
                                                                            .id()),
                                                            key -> assessor.under(version, recorded))
                                                    .qualify(unit)));
                                }))
                        .toList();
    }

    /** Compares delivery in the auction's own Capacity Year, for the units whose delivery has been assessed. */
    List<UnitCompared> awards(
            Actor actor, Auction auction, Predicate<MarketUnit> wanted, CodeVersion first, CodeVersion second) {
        Instant now = clock.now();
        return awards.seenBy(actor).stream()
                .filter(award -> award.first().isFrom(auction)
                        && award.first().statuses().stream().anyMatch(status -> status.assessmentId() != null))
                .map(NewAward::unit)
                .distinct()
                .filter(wanted)
                .sorted(Comparator.comparing(MarketUnit::name))
                .map(unit -> {
                    Project project = projects.read(actor, Action.READ_DELIVERY, unit.id());
                    return UnitCompared.of(
                            unit,
                            first,
                            second,
                            version -> delivered(version, project.certifiedIn(auction.capacityYear(), version, now)));
                })
                .toList();
    }

    private static UnitCompared.Side qualified(QualifiedCapacity capacity) {
        Step total = capacity.grossTotal().step();
        return new UnitCompared.Side(Map.of("Qualification", capacity.working()), Map.of(total.name(), total));
    }

    private static UnitCompared.Side delivered(CodeVersion version, Delivery delivery) {
        Map<String, Step> headlines = new LinkedHashMap<>();
        for (EntryResult result : delivery.entries()) {
            String entry = delivery.entries().size() > 1 ? result.entry().id() + ": " : "";
            Stream.of(result.proportion().step(), result.completion().step())
                    .forEach(step -> headlines.put(entry + step.name(), step));
        }
        Step commissioned = delivery.commissionedCapacity().step();
        headlines.put(commissioned.name(), commissioned);
        return new UnitCompared.Side(new DeliveryOutput(version, delivery, List.of()).working(), headlines);
    }
}
