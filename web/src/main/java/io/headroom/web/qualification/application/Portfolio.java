package io.headroom.web.qualification.application;

import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Each of a participant's Capacity Market Units, with its application in one auction. */
public record Portfolio(Auction auction, List<Line> lines) {
    /**
     * One Capacity Market Unit in the list.
     *
     * @param last the unit's application in another auction, which a new application could be copied from
     * @param changed whether the draft has changes that could still be submitted
     * @param moved whether a reissued pack would change the unit's figures
     */
    public record Line(
            MarketUnit marketUnit,
            @Nullable Application application,
            @Nullable Application last,
            @Nullable OptOut optOut,
            boolean changed,
            boolean moved) {
        public boolean optedOut() {
            return optOut != null && !optOut.isRefused();
        }

        public boolean isSubmitted() {
            return application != null && application.status().isLive();
        }

        public @Nullable Figures figures() {
            return application == null
                    ? null
                    : application.assessmentForOwner().map(Assessment::figures).orElse(null);
        }
    }

    /** Counts the units that applied in another auction, and have not started in this one. */
    public long repeatable() {
        return lines.stream()
                .filter(line -> line.application() == null && line.last() != null && !line.optedOut())
                .count();
    }

    /**
     * Builds the list. A unit that has since been combined or separated is still listed if it submitted an application
     * in this auction.
     */
    public static Portfolio of(
            Auction auction,
            List<MarketUnit> owned,
            List<Application> applications,
            Map<Long, OptOut> optOuts,
            Assessor assessor,
            Stage stage) {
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
                            Optional<Application> own = ofUnit.stream()
                                    .filter(application -> application.auction().id() == auction.id())
                                    .findFirst();
                            return new Line(
                                    unit,
                                    own.orElse(null),
                                    StartApplication.lastSubmitted(ofUnit.stream(), auction)
                                            .orElse(null),
                                    optOuts.get(unit.id()),
                                    own.filter(application -> stage == Stage.APPLICATIONS
                                                    && application.status().isLive()
                                                    && assessor.draft(application)
                                                            .differsFromSubmission())
                                            .isPresent(),
                                    own.flatMap(assessor::reissueEffectForOwner).isPresent());
                        })
                        .toList());
    }
}
