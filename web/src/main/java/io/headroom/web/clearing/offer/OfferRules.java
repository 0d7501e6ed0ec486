package io.headroom.web.clearing.offer;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.LaterYears;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Decisions;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.application.Grants;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRulings;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.Packs;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.ReissueEffect;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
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
    private final Decisions decisions;
    private final ExceptionRulings rulings;
    private final Packs packs;

    OfferRules(
            Snapshots snapshots,
            AwardedCapacity awards,
            Assessor assessor,
            Decisions decisions,
            ExceptionRulings rulings,
            Packs packs) {
        this.snapshots = snapshots;
        this.awards = awards;
        this.assessor = assessor;
        this.decisions = decisions;
        this.rulings = rulings;
        this.packs = packs;
    }

    public List<Rules> of(Auction auction, List<Application> applications) {
        AuctionTerms terms =
                requireNonNull(snapshots.of(auction.finalPack()).parameters().terms());
        List<Applicant> applicants = applications.stream().map(Applicant::of).toList();
        AwardedCapacity.Later later = awards.inLaterYears(
                auction,
                applicants.stream()
                        .flatMap(applicant -> applicant.codes().stream())
                        .collect(Collectors.toSet()),
                Register.cutOff(auction));
        boolean finished = auction.run() != null && auction.run().status() == RunStatus.APPROVED;
        return applicants.stream()
                .map(applicant ->
                        unit(applicant, terms, finished ? asJudgedUnder(auction.initialPack(), later) : later))
                .toList();
    }

    /** Returns the limits as they stood when the gate closed, or empty if the unit was not then qualified. */
    Optional<OfferLimits> atGateClosure(Application application) {
        Auction auction = application.auction();
        Instant gate = auction.gateClosure();
        Optional<Pack> pack = packs.finalAtGateClosure(auction.id(), gate);
        return decisions
                .approvedBefore(application, gate)
                .map(Decision::assessment)
                .flatMap(decided -> pack.map(terms -> {
                    Applicant applicant = new Applicant(
                            application,
                            decided.answers(),
                            decided.answers().codes(application.marketUnit().code()));
                    return limits(
                            applicant,
                            decided.figures(),
                            rulings.grantsBefore(application, gate),
                            requireNonNull(snapshots.of(terms).parameters().terms()),
                            asJudgedUnder(
                                    decided.pack(),
                                    awards.inLaterYears(auction, applicant.codes(), gate.minus(1, ChronoUnit.MICROS))));
                }));
    }

    /** Under a pack that does not list awards of New Capacity, an offer was accepted with every award taken as existing. */
    private AwardedCapacity.Later asJudgedUnder(Pack initial, AwardedCapacity.Later later) {
        return snapshots.of(initial).snapshot().newCapacity() == null
                ? new AwardedCapacity.Later(later.all(), List.of())
                : later;
    }

    private static OfferLimits limits(
            Applicant applicant, Figures figures, Grants grants, AuctionTerms terms, AwardedCapacity.Later later) {
        Answers answers = applicant.answers();
        AwardedNew.Existing existing = new AwardedNew.Existing(answers.initialExisting(), figures.grossExisting());
        Map<CapacityYear, Megawatts> held = later.all().stream()
                .filter(award -> applicant.codes().contains(award.unitCode()))
                .collect(Collectors.toMap(AwardedCapacity.Held::year, AwardedCapacity.Held::mw, Megawatts::plus));
        Map<CapacityYear, Megawatts> undelivered = later.newCapacity().stream()
                .filter(award -> applicant.codes().contains(award.unitCode()))
                .collect(Collectors.groupingBy(
                        AwardedCapacity.HeldNew::year,
                        Collectors.collectingAndThen(
                                Collectors.mapping(AwardedCapacity.HeldNew::award, Collectors.toList()),
                                awards -> AwardedNew.undelivered(awards, existing))));
        return new OfferLimits(
                answers.subjects().get(0).currency(),
                answers.isDemandSide(),
                figures.firmOfferRequirement(),
                figures.netExisting(),
                figures.netNew(),
                grants.durationOf(answers),
                new LaterYears(
                        applicant.application().auction().capacityYear(),
                        figures.grossTotal(),
                        held,
                        figures.grossExisting(),
                        undelivered),
                terms,
                grants.ownCap(),
                grants.existingYears());
    }

    private Rules unit(Applicant applicant, AuctionTerms terms, AwardedCapacity.Later later) {
        Application application = applicant.application();
        Answers answers = applicant.answers();
        Function<Optional<Figures>, OfferLimits> limits =
                known -> limits(applicant, known.orElse(NOTHING), application.grants(), terms, later);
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
