package io.headroom.web.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Decision;
import io.headroom.persistence.application.Figures;
import io.headroom.persistence.application.Status;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.unit.MarketUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Each of a participant's Capacity Market Units, with its application in one auction. */
public record Portfolio(Auction auction, List<Line> lines) {
    public record Line(
            MarketUnit marketUnit,
            @Nullable Application application,
            @Nullable Application last) {
        public boolean isSubmitted() {
            return application != null && application.status().isLive();
        }

        /** The released decision's if there is one, and otherwise the submitted version's. */
        public @Nullable Figures figures() {
            if (application == null || !isSubmitted()) {
                return null;
            }
            Decision released = application.releasedDecision();
            Assessment assessment =
                    released == null ? requireNonNull(application.submission()).assessment() : released.assessment();
            return assessment == null ? null : assessment.figures();
        }
    }

    /** A unit that has since been regrouped stays in the list for what it submitted. */
    public static Portfolio of(Auction auction, List<MarketUnit> owned, List<Application> applications) {
        Map<Long, List<Application>> byUnit = applications.stream()
                .collect(Collectors.groupingBy(
                        application -> application.marketUnit().id()));
        Map<Long, MarketUnit> units = new LinkedHashMap<>();
        owned.forEach(unit -> units.put(unit.id(), unit));
        applications.stream()
                .filter(application ->
                        application.auction().id() == auction.id() && application.status() != Status.DRAFT)
                .forEach(application ->
                        units.putIfAbsent(application.marketUnit().id(), application.marketUnit()));
        return new Portfolio(
                auction,
                units.values().stream()
                        .map(unit -> {
                            List<Application> ofUnit = byUnit.getOrDefault(unit.id(), List.of());
                            return new Line(
                                    unit,
                                    ofUnit.stream()
                                            .filter(application ->
                                                    application.auction().id() == auction.id())
                                            .findFirst()
                                            .orElse(null),
                                    StartApplication.lastSubmitted(ofUnit.stream(), auction)
                                            .orElse(null));
                        })
                        .toList());
    }
}
