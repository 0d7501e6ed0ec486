package io.headroom.web.compare;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.Qualification;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.unit.MarketUnit;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.application.Assessor;
import io.headroom.web.application.Worth;
import io.headroom.web.calc.DeliveryOutput;
import io.headroom.web.delivery.NewAward;
import io.headroom.web.delivery.NewAwards;
import io.headroom.web.delivery.Project;
import io.headroom.web.delivery.Projects;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Staff compare every unit, and a participant its own, each with no more than they may already see. */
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

    /** With the pack that each was assessed on. */
    List<UnitCompared> applications(
            Actor actor, Auction auction, Predicate<MarketUnit> wanted, CodeVersion first, CodeVersion second) {
        boolean staff = actor.role().isStaff();
        // Setting one up checks the whole pack, which most applications share.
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
                                            version -> Map.of(
                                                    "Qualification",
                                                    byVersionAndPack
                                                            .computeIfAbsent(
                                                                    List.of(
                                                                            version,
                                                                            recorded.pack()
                                                                                    .id()),
                                                                    key -> assessor.under(version, recorded))
                                                            .qualify(unit)
                                                            .working()),
                                            steps -> List.of(new Worth(steps, List.of(), List.of()).headline()));
                                }))
                        .toList();
    }

    /** For the auction's own Capacity Year, of the units that have certified sizes. */
    List<UnitCompared> awards(
            Actor actor, Auction auction, Predicate<MarketUnit> wanted, CodeVersion first, CodeVersion second) {
        Instant now = clock.now();
        return awards.seenBy(actor).stream()
                .filter(award -> award.first().application().auction().id() == auction.id()
                        && award.first().status() != null)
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
                            version -> new DeliveryOutput(
                                            version,
                                            project.certifiedIn(auction.capacityYear(), version, now),
                                            List.of())
                                    .working(),
                            steps -> steps.subList(Math.max(0, steps.size() - 2), steps.size()));
                })
                .toList();
    }
}
