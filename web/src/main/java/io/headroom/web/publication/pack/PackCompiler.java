package io.headroom.web.publication.pack;

import static java.util.Objects.requireNonNull;

import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Quantities;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.publication.quantities.Ruling;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.setup.area.Area;
import io.headroom.persistence.setup.area.Areas;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.publication.quantities.ConstraintQuantities;
import io.headroom.web.publication.quantities.QuantitiesLoader;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.decision.DecisionBatch;
import io.headroom.web.setup.auction.AmendTimetable;
import io.headroom.web.setup.parameters.ConfirmDemandCurve;
import io.headroom.web.setup.snapshot.DeRating;
import io.headroom.web.setup.snapshot.PackSnapshot;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the next version of an Auction Information Pack, and lists what must happen before it can be published. The
 * pack is built from the stored data, so it cannot disagree with the calculations.
 */
@ApplicationScoped
public class PackCompiler {
    private static final String REGULATOR = "The Regulatory Authorities";
    private static final String OPERATOR = "The System Operators";

    private final ParameterSets parameterSets;
    private final Areas areas;
    private final AwardedCapacity awards;
    private final QuantitiesLoader quantitiesLoader;
    private final Snapshots snapshots;
    private final MarketClock clock;
    private final Site site;
    private final Applications applications;
    private final Assessor assessor;
    private final ConfirmDemandCurve demandCurve;
    private final OptOuts optOuts;

    PackCompiler(
            ParameterSets parameterSets,
            Areas areas,
            AwardedCapacity awards,
            QuantitiesLoader quantitiesLoader,
            Snapshots snapshots,
            MarketClock clock,
            Site site,
            Applications applications,
            Assessor assessor,
            ConfirmDemandCurve demandCurve,
            OptOuts optOuts) {
        this.parameterSets = parameterSets;
        this.areas = areas;
        this.awards = awards;
        this.quantitiesLoader = quantitiesLoader;
        this.snapshots = snapshots;
        this.clock = clock;
        this.site = site;
        this.applications = applications;
        this.assessor = assessor;
        this.demandCurve = demandCurve;
        this.optOuts = optOuts;
    }

    public PackPreview preview(Auction auction, PackKind kind) {
        return preview(auction, kind, clock.now(), null);
    }

    PackPreview preview(Auction auction, PackKind kind, Instant now, @Nullable String reason) {
        Optional<Pack> last = auction.latest(kind);
        int number = last.map(Pack::number).orElse(0) + 1;
        if (!auction.isAnnounced()) {
            return new PackPreview(
                    kind,
                    number,
                    null,
                    List.of(new PackPreview.Missing("The published parameters (D.3.1.2)", REGULATOR, null)),
                    List.of());
        }
        ConstraintQuantities quantities =
                kind == PackKind.INITIAL ? quantitiesLoader.ofAwardsAlone(auction) : quantitiesLoader.of(auction);
        PackSnapshot snapshot = snapshot(
                auction,
                quantities,
                new PackSnapshot.Heading(
                        kind,
                        number,
                        auction.id(),
                        auction.name(),
                        auction.capacityYear().toString(),
                        auction.codeVersion(),
                        auction.parameters().number(),
                        auction.timetable().number(),
                        now.truncatedTo(ChronoUnit.SECONDS).toString(),
                        reason,
                        site.isDemo()));
        List<PackPreview.Missing> missing =
                kind == PackKind.INITIAL ? new ArrayList<>() : beforeFinal(auction, quantities, snapshot);
        if (number == 1) {
            tooLate(auction, kind, now).ifPresent(missing::add);
        }
        return new PackPreview(
                kind,
                number,
                snapshot,
                missing,
                last.map(pack -> PackListing.differences(snapshots.of(pack).snapshot(), snapshot))
                        .orElse(List.of()));
    }

    /**
     * Whether the Initial pack lists the Awarded Capacity as it now stands. Net capacities are calculated from that
     * list.
     */
    public boolean listsEveryAward(Auction auction) {
        PackSnapshot listed = snapshots.of(auction.initialPack()).snapshot();
        if (!Set.copyOf(listed.awards()).equals(Set.copyOf(awards(auction)))) {
            return false;
        }
        List<PackSnapshot.NewAward> now = newAwards(auction);
        if (listed.newCapacity() != null || now.isEmpty()) {
            return PackListing.ofNewAwards(listed.newAwards()).equals(PackListing.ofNewAwards(now));
        }
        // An older pack does not say which awards are New Capacity. It can stand if that changes nobody's figures.
        Snapshots.Read corrected = Snapshots.Read.of(listed.withNewCapacity(now));
        return applications.live(auction).stream()
                .noneMatch(application -> application
                        .assessmentForStaff()
                        .flatMap(recorded -> assessor.reissueEffect(application, recorded, corrected))
                        .isPresent());
    }

    /** Lists what must be done before a run, which needs a Final pack that agrees with the stored data (F.8.2.1). */
    public List<PackPreview.Missing> beforeRun(Auction auction) {
        PackPreview preview = preview(auction, PackKind.FINAL);
        return preview.missing().isEmpty() && preview.needsIssue()
                ? List.of(new PackPreview.Missing(
                        "A reissued Final pack, since the record has moved on",
                        OPERATOR,
                        Links.nextPack(auction.id(), PackKind.FINAL.slug())))
                : preview.missing();
    }

    /** The first version of a pack opens a window, which must have time left to run. */
    private Optional<PackPreview.Missing> tooLate(Auction auction, PackKind kind, Instant now) {
        Instant closes = kind == PackKind.INITIAL ? auction.applicationDeadline() : auction.gateClosure();
        String window = kind == PackKind.INITIAL ? "applications have" : "the gate has";
        if (!now.isBefore(closes)) {
            return Optional.of(
                    new PackPreview.Missing("A timetable in which " + window + " not already closed", REGULATOR, null));
        }

        return site.needsNotice() && now.plus(AmendTimetable.NOTICE).isAfter(closes)
                ? Optional.of(new PackPreview.Missing(
                        "A timetable in which " + window + " at least a day left", REGULATOR, null))
                : Optional.empty();
    }

    private List<PackPreview.Missing> beforeFinal(
            Auction auction, ConstraintQuantities quantities, PackSnapshot snapshot) {

        List<PackPreview.Missing> missing = new ArrayList<>();
        Optional<Pack> initial = auction.latest(PackKind.INITIAL);
        if (initial.map(pack -> snapshots.of(pack).snapshot())
                .filter(pack -> membership(pack).equals(membership(snapshot)) && listsEveryAward(auction))
                .isEmpty()) {
            missing.add(new PackPreview.Missing(
                    "An Initial pack with the areas and awards as they now stand",
                    OPERATOR,
                    Links.nextPack(auction.id(), PackKind.INITIAL.slug())));
        }
        if (initial.filter(pack -> PackListing.differInQualification(
                        auction.codeVersion(),
                        snapshots.of(pack).parameters(),
                        parameterSets.values(auction.parameters())))
                .isPresent()) {
            missing.add(new PackPreview.Missing(
                    "An Initial pack with the amended curves, bands, tolerances, rates or rules for plant",
                    OPERATOR,
                    Links.nextPack(auction.id(), PackKind.INITIAL.slug())));
        }
        if (demandCurve.awarded(auction).hasChanged()) {
            missing.add(new PackPreview.Missing(
                    "Confirmation of the Demand Curve, since the awards for the year have changed", REGULATOR, null));
        }
        if (auction.latest(PackKind.FINAL).isEmpty()
                && !optOuts.waitingIn(auction).isEmpty()) {
            missing.add(new PackPreview.Missing("A ruling on each opt-out", REGULATOR, null));
        }
        if (auction.decisionsApprovedAt() != null) {
            DecisionBatch batch = DecisionBatch.of(applications.unsettled(auction), assessor);
            if (!batch.outdated().isEmpty()) {
                missing.add(new PackPreview.Missing(
                        Formats.of(batch.outdated().size(), "decision") + " made again on the reissued Initial pack",
                        OPERATOR,
                        Links.affectedByReissue(auction.id())));
            }
            if (batch.applications().stream().anyMatch(application -> application.status() != Status.APPROVED)) {
                missing.add(new PackPreview.Missing(
                        "A released and approved decision on each application that was reopened or entered late",
                        OPERATOR + ", then the Regulatory Authorities",
                        Links.queue(auction.id())));
            }
        }
        if (auction.decisionsApprovedAt() == null) {
            missing.add(new PackPreview.Missing("Approval of the final qualification decisions", REGULATOR, null));
        }
        if (quantities.hasAreas() && !quantities.isSubmitted()) {
            missing.add(new PackPreview.Missing(
                    "The constraint quantities as they now stand (F.4.1.1)", OPERATOR, Links.quantities(auction.id())));
        }
        if (quantities.hasAreas() && !quantities.isApproved()) {
            missing.add(new PackPreview.Missing(
                    "Approval of those quantities, or a notice that adjusts them", REGULATOR, null));
        }
        return missing;
    }

    private static Set<String> membership(PackSnapshot snapshot) {
        return snapshot.outlines().stream()
                .map(area -> area.name() + "\n" + area.within() + "\n" + new TreeSet<>(area.nodes()))
                .collect(Collectors.toSet());
    }

    private PackSnapshot snapshot(Auction auction, ConstraintQuantities quantities, PackSnapshot.Heading heading) {
        boolean initial = heading.kind() == PackKind.INITIAL;
        Parameters values = parameterSets.values(auction.parameters());

        Ruling ruling = !initial && quantities.isApproved() ? quantities.ruling() : null;
        return new PackSnapshot(
                PackSnapshot.FORMAT,
                heading,
                initial ? DeRating.of(auction.codeVersion(), values.pack()) : null,
                PackSnapshot.termsOf(values),
                PackSnapshot.demandCurveOf(values),
                initial ? PackSnapshot.ratesOf(values) : List.of(),
                areas.of(auction).stream().map(area -> area(area, quantities)).toList(),
                initial ? awards(auction) : List.of(),
                initial ? newAwards(auction) : null,
                initial ? values.plantRulesInFull() : null,
                initial || !quantities.faults().isEmpty()
                        ? List.of()
                        : quantities.byArea().stream().map(PackCompiler::limit).toList(),
                ruling == null
                                || ruling.noticeNumber() == null
                                || ruling.lines().isEmpty()
                        ? null
                        : new PackSnapshot.Adjusted(
                                ruling.noticeNumber(),
                                ruling.issuedAt()
                                        .truncatedTo(ChronoUnit.SECONDS)
                                        .toString(),
                                requireNonNull(ruling.reasons())),
                PackSnapshot.datesOf(auction.timetable()),
                PackSnapshot.otherDatesOf(auction.timetable()),
                null);
    }

    private static PackSnapshot.PackArea area(Area area, ConstraintQuantities quantities) {
        Constraint constraint = area.constraint();
        return new PackSnapshot.PackArea(
                area.name(),
                constraint.level(),
                constraint.within(),
                quantities.constraints().awardedIn(constraint).decimal(),
                area.nodes().stream()
                        .map(node -> new PackSnapshot.PackNode(
                                node.code(),
                                node.name(),
                                node.details().latitude(),
                                node.details().longitude()))
                        .toList());
    }

    private List<PackSnapshot.Award> awards(Auction auction) {
        Map<List<String>, Megawatts> held = new LinkedHashMap<>();
        awards.before(auction)
                .forEach(award -> held.merge(List.of(award.unitCode(), award.nodeCode()), award.mw(), Megawatts::plus));
        return held.entrySet().stream()
                .map(entry -> new PackSnapshot.Award(
                        entry.getKey().get(0),
                        entry.getKey().get(1),
                        entry.getValue().decimal()))
                .toList();
    }

    private List<PackSnapshot.NewAward> newAwards(Auction auction) {
        return awards.newBefore(auction).stream()
                .map(held -> {
                    AwardedNew.Existing then = held.award().wonWith();
                    return new PackSnapshot.NewAward(
                            held.unitCode(),
                            held.award().mw().decimal(),
                            then == null ? null : then.initial().decimal(),
                            then == null ? null : then.deRated().decimal(),
                            held.undelivered().decimal());
                })
                .toList();
    }

    private static PackSnapshot.Limit limit(Quantities area) {
        return new PackSnapshot.Limit(
                area.constraint().name(),
                area.required().value().decimal(),
                area.maximum() == null ? null : area.maximum().value().decimal(),
                area.awarded().value().decimal(),
                area.netRequired().value().decimal(),
                area.netMaximum() == null ? null : area.netMaximum().value().decimal());
    }
}
