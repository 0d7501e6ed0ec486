package io.headroom.web.delivery.sale;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what would go with a unit if it were sold. */
@ApplicationScoped
class SoldUnits {
    private final AwardedCapacity awarded;
    private final Projects projects;
    private final Applications applications;
    private final MarketClock clock;

    SoldUnits(AwardedCapacity awarded, Projects projects, Applications applications, MarketClock clock) {
        this.awarded = awarded;
        this.projects = projects;
        this.applications = applications;
        this.clock = clock;
    }

    Sold of(MarketUnit unit) {
        Instant now = clock.now();
        return new Sold(
                unit,
                awarded.byYear(
                        Stream.concat(
                                        Stream.of(unit.code()),
                                        unit.units().stream().map(Unit::code))
                                .collect(Collectors.toSet()),
                        CapacityYear.holding(now)),
                projects.find(unit).stream()
                        .flatMap(project -> project.awards().stream())
                        .filter(award -> award.isUnfinished()
                                || award.events().notice() != null
                                || Stream.ofNullable(award.settlement())
                                        .anyMatch(settled -> settled.charge().signum() > 0))
                        .toList(),
                applications.of(unit).stream()
                        .filter(application -> application.status().isLive())
                        .map(Application::auction)
                        .filter(auction -> !auction.isOver())
                        .toList());
    }
}
