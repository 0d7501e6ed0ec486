package io.headroom.web.setup.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.DemandCurve;
import io.headroom.core.auction.NetConstraint;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.constraint.Adjustment;
import io.headroom.core.constraint.Constraint;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.parameters.PlantRules;
import io.headroom.persistence.setup.snapshot.PackKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The complete, frozen contents of one version of an Initial or Final Auction Information Pack. Times are UTC, in ISO
 * 8601.
 *
 * @param pack the de-rating parameters, as {@code calc} takes them; Initial pack only
 * @param rates the performance security and termination rates; Initial pack only
 * @param awards the capacity already awarded for the Capacity Year; Initial pack only
 * @param newCapacity the awards that are New Capacity, in the order of G.3.1.4(c); Initial pack only, and not in a pack
 *     that was published before Headroom listed them
 * @param plantRules Initial pack only, and likewise not in every one
 * @param constraints the Locational Capacity Constraint Information; Final pack only
 * @param notice the regulator's notice that adjusted the constraints, if there was one; Final pack only
 * @param otherDates the optional dates of the timetable, if it has any
 * @param proof null in a preview, and in a pack that was published before Headroom signed receipts
 */
public record PackSnapshot(
        int format,
        Heading heading,
        @Nullable DeRating pack,
        Terms terms,
        List<Point> demandCurve,
        List<Rate> rates,
        List<PackArea> areas,
        List<Award> awards,
        @Nullable List<NewAward> newCapacity,
        @Nullable PlantRules plantRules,
        List<Limit> constraints,
        @Nullable Adjusted notice,
        List<Dated> timetable,
        @Nullable List<Dated> otherDates,
        @Nullable Proof proof) {
    public static final int FORMAT = 1;

    /** Identifies the pack and the versions that it was built from. {@code demonstration} marks fictional figures. */
    public record Heading(
            PackKind kind,
            int version,
            long auctionId,
            String auction,
            String capacityYear,
            CodeVersion codeVersion,
            int parametersVersion,
            int timetableVersion,
            String publishedAt,
            @Nullable String reason,
            boolean demonstration) {}

    public record Terms(
            BigDecimal capacityRequirementMw,
            BigDecimal auctionPriceCap,
            BigDecimal existingCapacityPriceCap,
            BigDecimal gbpPerEur,
            BigDecimal offerPriceClearanceRatio) {
        public static Terms of(AuctionTerms terms) {
            return new Terms(
                    terms.capacityRequirement().decimal(),
                    terms.auctionPriceCap().setScale(2),
                    terms.existingCapacityPriceCap().setScale(2),
                    terms.gbpPerEur(),
                    terms.offerPriceClearanceRatio());
        }

        public AuctionTerms value() {
            return new AuctionTerms(
                    Megawatts.of(capacityRequirementMw),
                    auctionPriceCap,
                    existingCapacityPriceCap,
                    gbpPerEur,
                    offerPriceClearanceRatio);
        }
    }

    public record Point(BigDecimal mw, BigDecimal price) {}

    public record Rate(@Nullable String from, BigDecimal security, BigDecimal termination) {}

    public record PackArea(
            String name, int level, @Nullable String within, BigDecimal awardedMw, List<PackNode> nodes) {}

    public record PackNode(
            String code,
            String name,
            @Nullable BigDecimal latitude,
            @Nullable BigDecimal longitude) {}

    /** The total capacity awarded to one unit at one node, for the Capacity Year. */
    public record Award(String unit, String node, BigDecimal mw) {}

    /**
     * An award of New Capacity, with the unit's Existing Capacity when it won. Netting needs those figures [A7]. An award that was imported without them is listed at its undelivered MW.
     *
     * @param undeliveredMw the part that was not certified as built when the pack was published. No calculation uses it
     */
    public record NewAward(
            String unit,
            BigDecimal mw,
            @Nullable BigDecimal existingMw,
            @Nullable BigDecimal grossExistingMw,
            BigDecimal undeliveredMw) {
        /** Returns the awards that are held under these unit IDs. */
        public static List<AwardedNew> heldBy(List<NewAward> awards, Predicate<String> units) {
            return awards.stream()
                    .filter(award -> units.test(award.unit()))
                    .map(NewAward::value)
                    .toList();
        }

        public AwardedNew value() {
            return new AwardedNew(
                    Megawatts.of(mw),
                    existingMw == null || grossExistingMw == null
                            ? null
                            : new AwardedNew.Existing(Megawatts.of(existingMw), Megawatts.of(grossExistingMw)));
        }
    }

    public record Limit(
            String name,
            BigDecimal requiredMw,
            @Nullable BigDecimal maximumMw,
            BigDecimal awardedMw,
            BigDecimal netRequiredMw,
            @Nullable BigDecimal netMaximumMw) {}

    public record Adjusted(int number, String issuedAt, String reasons) {}

    /**
     * What a reader needs to check the auction later.
     *
     * @param lotCommitment the SHA-256 of the lot's secret; Final pack only
     */
    public record Proof(String publicKey, @Nullable String lotCommitment) {}

    public record Dated(Milestone milestone, String at) {}

    public static Terms termsOf(Parameters values) {
        return Terms.of(requireNonNull(values.terms()));
    }

    public static List<Point> demandCurveOf(Parameters values) {
        return values.demandCurve().points().stream()
                .map(point -> new Point(point.mw().decimal(), point.price().setScale(2)))
                .toList();
    }

    public static List<Rate> ratesOf(Parameters values) {
        return ratesOf(values.rates());
    }

    public static RateSchedule schedule(List<Rate> rates) {
        return new RateSchedule(rates.stream()
                .map(rate -> new RateSchedule.Rate(
                        rate.from() == null ? null : LocalDate.parse(rate.from()), rate.security(), rate.termination()))
                .toList());
    }

    public static List<Rate> ratesOf(RateSchedule schedule) {
        return schedule.rates().stream()
                .map(rate -> new Rate(
                        rate.from() == null ? null : rate.from().toString(),
                        rate.security().setScale(2),
                        rate.termination().setScale(2)))
                .toList();
    }

    public static List<Dated> datesOf(Timetable timetable) {
        return dated(timetable, true);
    }

    public static @Nullable List<Dated> otherDatesOf(Timetable timetable) {
        List<Dated> dates = dated(timetable, false);
        return dates.isEmpty() ? null : dates;
    }

    private static List<Dated> dated(Timetable timetable, boolean required) {
        return timetable.dates().entrySet().stream()
                .filter(date -> date.getKey().isRequired() == required)
                .map(date -> new Dated(date.getKey(), date.getValue().toString()))
                .toList();
    }

    /** Returns every date of the timetable, the earliest first. */
    public List<Dated> allDates() {
        return Stream.concat(timetable.stream(), Stream.ofNullable(otherDates).flatMap(List::stream))
                .sorted(Comparator.comparing(date -> Instant.parse(date.at())))
                .toList();
    }

    /** Returns the pack's parameters. Those of a Final pack have no curves, ARHL bands, tolerances or rates. */
    public Parameters parameters() {
        return new Parameters(
                pack == null ? Parameters.NONE.pack() : pack.value(),
                terms.value(),
                new DemandCurve(demandCurve.stream()
                        .map(point -> new DemandCurve.Point(Megawatts.of(point.mw()), point.price()))
                        .toList()),
                schedule(rates),
                requireNonNullElse(plantRules, PlantRules.DEFAULT));
    }

    public PackSnapshot withNewCapacity(List<NewAward> other) {
        return new PackSnapshot(
                format,
                heading,
                pack,
                terms,
                demandCurve,
                rates,
                areas,
                awards,
                other,
                plantRules,
                constraints,
                notice,
                timetable,
                otherDates,
                proof);
    }

    public PackSnapshot withProof(Proof other) {
        return new PackSnapshot(
                format,
                heading,
                pack,
                terms,
                demandCurve,
                rates,
                areas,
                awards,
                newCapacity,
                plantRules,
                constraints,
                notice,
                timetable,
                otherDates,
                other);
    }

    public List<NewAward> newAwards() {
        return requireNonNullElse(newCapacity, List.of());
    }

    /** Returns the awards of New Capacity that are held under these unit IDs. */
    public List<AwardedNew> awardedNewTo(Set<String> units) {
        return NewAward.heldBy(newAwards(), units::contains);
    }

    /** Returns the total Awarded Capacity held under these unit IDs. */
    public Megawatts awardedTo(Set<String> units) {
        return awards.stream()
                .filter(award -> units.contains(award.unit()))
                .map(award -> Megawatts.of(award.mw()))
                .reduce(Megawatts.ZERO, Megawatts::plus);
    }

    /** The name of the innermost area that holds a node. */
    public Optional<String> areaOf(String node) {
        return areas.stream()
                .filter(area ->
                        area.nodes().stream().anyMatch(held -> held.code().equals(node)))
                .max(Comparator.comparingInt(PackArea::level))
                .map(PackArea::name);
    }

    /** Returns a Final pack's constraints with their net quantities (F.8.2.1(b)). */
    public List<NetConstraint> netConstraints() {
        Map<String, PackArea> byName = areas.stream().collect(Collectors.toMap(PackArea::name, area -> area));
        return constraints.stream()
                .map(limit -> new NetConstraint(
                        limit.name(),
                        requireNonNull(byName.get(limit.name())).within(),
                        Megawatts.of(limit.netRequiredMw()),
                        limit.netMaximumMw() == null ? null : Megawatts.of(limit.netMaximumMw())))
                .toList();
    }

    /** Returns each area as a constraint that has its name, level and nodes, but no quantities. */
    public List<Constraint> outlines() {
        return areas.stream()
                .map(area -> new Constraint(
                        area.name(),
                        area.within(),
                        area.nodes().stream().map(PackNode::code).toList(),
                        Megawatts.ZERO,
                        null,
                        Megawatts.ZERO,
                        Adjustment.NONE))
                .toList();
    }
}
