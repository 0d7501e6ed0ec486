package io.headroom.web.offer;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.LaterYears;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Figures;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.award.AwardedCapacity;
import io.headroom.web.application.Assessor;
import io.headroom.web.application.Movement;
import io.headroom.web.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gathers each unit's limits from its final decision, the Final pack and the awards. */
@ApplicationScoped
public class OfferRules {
    private static final Figures NOTHING = new Figures(
            Megawatts.ZERO,
            Megawatts.ZERO,
            Megawatts.ZERO,
            Megawatts.ZERO,
            Megawatts.ZERO,
            Megawatts.ZERO,
            Megawatts.ZERO);

    /**
     * One unit's.
     *
     * @param answers those of its final decision, or else those that it submitted
     * @param coming the limits that a reissued pack or a provisional decision would give, or else the same
     */
    public record Rules(Application application, Answers answers, OfferLimits limits, OfferLimits coming) {}

    private final Snapshots snapshots;
    private final AwardedCapacity awards;
    private final Assessor assessor;

    OfferRules(Snapshots snapshots, AwardedCapacity awards, Assessor assessor) {
        this.snapshots = snapshots;
        this.awards = awards;
        this.assessor = assessor;
    }

    public List<Rules> of(Auction auction, List<Application> applications) {
        AuctionTerms terms =
                requireNonNull(snapshots.of(auction.finalPack()).parameters().terms());
        List<AwardedCapacity.Held> later = awards.inLaterYears(
                auction,
                applications.stream()
                        .flatMap(application -> codes(application).stream())
                        .collect(Collectors.toSet()));
        return applications.stream()
                .map(application -> unit(application, terms, later))
                .toList();
    }

    private Rules unit(Application application, AuctionTerms terms, List<AwardedCapacity.Held> later) {
        Answers answers = answers(application);
        Set<String> codes = codes(application);
        Map<CapacityYear, Megawatts> held = later.stream()
                .filter(award -> codes.contains(award.unitCode()))
                .collect(Collectors.toMap(AwardedCapacity.Held::year, AwardedCapacity.Held::mw, Megawatts::plus));
        Function<Optional<Figures>, OfferLimits> limits = known -> {
            Figures figures = known.orElse(NOTHING);
            return new OfferLimits(
                    answers.subjects().get(0).currency(),
                    answers.subjects().stream().allMatch(subject -> subject.kind() == UnitKind.DEMAND_SIDE),
                    figures.firmOfferRequirement(),
                    figures.netExisting(),
                    figures.netNew(),
                    answers.durationYears(),
                    new LaterYears(application.auction().capacityYear(), figures.grossTotal(), held),
                    terms);
        };
        Optional<Movement> moved = assessor.movementForOwner(application);
        return new Rules(
                application,
                answers,
                limits.apply(application.qualified().map(Assessment::figures)),
                limits.apply(
                        moved.isPresent()
                                ? moved.map(Movement::after)
                                : application.assessmentForOwner().map(Assessment::figures)));
    }

    private static Answers answers(Application application) {
        return application
                .qualified()
                .orElseGet(() -> requireNonNull(application.submission()).assessment())
                .answers();
    }

    private static Set<String> codes(Application application) {
        return answers(application).codes(application.marketUnit().code());
    }
}
