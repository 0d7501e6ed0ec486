package io.headroom.web.clearing.offer;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.LaterYears;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.ReissueEffect;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Works out the limits on each unit's offer from its final decision, the Final pack, the regulator's rulings and its
 * earlier awards.
 */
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
     * The limits on one unit's offer.
     *
     * @param answers the answers in the unit's final decision or, if it has not qualified, the answers that it
     *     submitted
     * @param coming the limits that a reissued pack or a provisional decision would give; the same as {@code limits} if
     *     no change is pending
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
        List<Applicant> applicants = applications.stream().map(Applicant::of).toList();
        List<AwardedCapacity.Held> later = awards.inLaterYears(
                auction,
                applicants.stream()
                        .flatMap(applicant -> applicant.codes().stream())
                        .collect(Collectors.toSet()));
        return applicants.stream()
                .map(applicant -> unit(applicant, terms, later))
                .toList();
    }

    private Rules unit(Applicant applicant, AuctionTerms terms, List<AwardedCapacity.Held> later) {
        Application application = applicant.application();
        Answers answers = applicant.answers();
        Map<CapacityYear, Megawatts> held = later.stream()
                .filter(award -> applicant.codes().contains(award.unitCode()))
                .collect(Collectors.toMap(AwardedCapacity.Held::year, AwardedCapacity.Held::mw, Megawatts::plus));
        Function<Optional<Figures>, OfferLimits> limits = known -> {
            Figures figures = known.orElse(NOTHING);
            return new OfferLimits(
                    answers.subjects().get(0).currency(),
                    answers.isDemandSide(),
                    figures.firmOfferRequirement(),
                    figures.netExisting(),
                    figures.netNew(),
                    application.grants().durationOf(answers),
                    new LaterYears(application.auction().capacityYear(), figures.grossTotal(), held),
                    terms,
                    application.grants().ownCap());
        };
        Optional<ReissueEffect> moved = assessor.reissueEffectForOwner(application);
        return new Rules(
                application,
                answers,
                limits.apply(application.qualified().map(Assessment::figures)),
                limits.apply(
                        moved.isPresent()
                                ? moved.map(ReissueEffect::after)
                                : application.assessmentForOwner().map(Assessment::figures)));
    }

    private record Applicant(Application application, Answers answers, Set<String> codes) {
        static Applicant of(Application application) {
            Answers answers = application
                    .qualified()
                    .orElseGet(() -> requireNonNull(application.submission()).assessment())
                    .answers();
            return new Applicant(
                    application, answers, answers.codes(application.marketUnit().code()));
        }
    }
}
