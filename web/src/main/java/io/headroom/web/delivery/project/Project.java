package io.headroom.web.delivery.project;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.delivery.BuiltUnit;
import io.headroom.core.delivery.Delivery;
import io.headroom.core.delivery.DeliveryInput;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.EntryStatus;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.DeliveryAssessment;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.delivery.project.SetAside;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.delivery.project.TechnologyChange;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.IrishTime;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One Capacity Market Unit's awards of New Capacity, with everything recorded about their delivery. The reports,
 * assessments and changes are listed newest first.
 *
 * @param existing the unit's Awarded Existing Capacity in each Capacity Year
 */
public record Project(
        MarketUnit unit,
        List<NewAward> awards,
        List<DeliveryInput.Awarding> auctions,
        List<ProjectPlant> plants,
        Map<CapacityYear, Megawatts> existing,
        List<DeliveryReport> reports,
        List<DeliveryAssessment> assessments,
        List<TechnologyChange> changes,
        List<SetAside> setAside) {
    public static final String FIGURES_MISSING =
            "The System Operators must first import the curves of its auction, and the figures that the unit qualified with";

    public Link path() {
        return Links.project(unit.id());
    }

    /**
     * Whether delivery can still be reported. More capacity can be built and counted as commissioned until every entry
     * has been terminated.
     */
    public boolean isOpen() {
        return awards.stream()
                .filter(NewAward::canBeAssessed)
                .flatMap(award -> award.entries().stream())
                .anyMatch(entry -> !entry.mw().isZero());
    }

    /**
     * Whether a report submitted before this award's Long Stop Date still awaits a ruling. The operator must rule on
     * such a report before confirming the Long Stop Date.
     */
    public boolean awaitsRulingFor(NewAward award) {
        DeliveryReport report = pending();
        return report != null && !award.hasReachedLongStop(report.submittedAt());
    }

    public NewAward award(AwardKey key) {
        return awards.stream()
                .filter(award -> award.key().equals(key))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public @Nullable SetAside setAsideOf(DeliveryReport report) {
        return setAside.stream()
                .filter(done -> Objects.equals(done.reportId(), report.id()))
                .findFirst()
                .orElse(null);
    }

    public @Nullable SetAside setAsideOf(Settlement settlement) {
        return setAside.stream()
                .filter(done -> Objects.equals(done.settlementId(), settlement.id()))
                .findFirst()
                .orElse(null);
    }

    /** Returns the reports whose certificates have not been set aside, newest first. The first is in force. */
    public List<DeliveryReport> certificates() {
        return reports.stream()
                .filter(report -> report.certificate() != null && setAsideOf(report) == null)
                .toList();
    }

    public DeliveryReport report(int number) {
        return reports.stream()
                .filter(found -> found.number() == number)
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    public boolean hasGenerators() {
        return plants.stream().anyMatch(plant -> plant.subject().kind() == UnitKind.AGGREGATED);
    }

    public int lastReport() {
        return reports.isEmpty() ? 0 : reports.get(0).number();
    }

    /** The latest report, if it awaits a ruling. A new report replaces an earlier report that has no ruling. */
    public @Nullable DeliveryReport pending() {
        return reports.isEmpty() || reports.get(0).ruledAt() != null ? null : reports.get(0);
    }

    /** A digest of everything that a ruling depends on, used to detect a change made while a page was open. */
    public String revision() {
        return Digest.of(List.of(
                        lastReport(),
                        pending() == null,
                        assessments.size(),
                        changes.size(),
                        plants.stream().map(plant -> plant.subject().key()).toList(),
                        awards.stream()
                                .map(award -> List.of(
                                        award.longStop(),
                                        award.mw(),
                                        award.entries().size(),
                                        award.settlements().size(),
                                        award.events().all().size()))
                                .toList())
                .toString());
    }

    /** The sizes that were last certified, or zero MW for each plant if nothing has been assessed. */
    public Answers certified() {
        return assessments.isEmpty() ? nothingBuilt() : assessments.get(0).sizes();
    }

    /** The sizes already in place: those last certified or, before any assessment, each plant's Existing Capacity. */
    Answers startingPoint() {
        return assessments.isEmpty() ? sizes(plant -> plant.asPlannedBut(plant.existing())) : certified();
    }

    /** The Code version under which the certified sizes were assessed, or the latest version if there are none. */
    public DeliveryAssessment.Rule certifiedUnder() {
        return assessments.isEmpty()
                ? new DeliveryAssessment.Rule(CodeVersion.latest(), false)
                : assessments.get(0).rule();
    }

    /** The Code version for the next report: the latest, unless an operator chose another for the last assessment. */
    public CodeVersion version() {
        return certifiedUnder().chosen() ? certifiedUnder().codeVersion() : CodeVersion.latest();
    }

    /** Returns a report's sizes, with each plant in the Technology Class that is now recorded for it. */
    Answers asNowRecorded(Answers reported) {
        return sizes(plant -> reported.about(plant.subject())
                .map(answer -> Answer.ofSizes(plant.subject(), Size.NONE, answer.total()))
                .orElseGet(plant::unbuilt));
    }

    /** Whether any of these sizes is above what qualified, or lifts a limit. The operator then needs reasons to certify them. */
    public boolean goesBeyondQualified(Answers sizes) {
        return plants.stream()
                .anyMatch(plant -> sizes.about(plant.subject())
                        .filter(answer -> !plant.beyondQualified(answer.total()).isEmpty())
                        .isPresent());
    }

    /** Returns zero MW for each plant. */
    public Answers nothingBuilt() {
        return sizes(ProjectPlant::unbuilt);
    }

    /** Returns each plant as it qualified, but at the MW that are given for it. */
    public Answers builtTo(Function<Subject, Megawatts> mw) {
        return sizes(plant -> plant.asPlannedBut(mw.apply(plant.subject())));
    }

    Answers sizes(Function<ProjectPlant, Answer> answer) {
        return new Answers(durationYears(), plants.stream().map(answer).toList());
    }

    int durationYears() {
        return plants.stream()
                .flatMap(plant -> plant.entered().stream())
                .mapToInt(in -> in.qualified().maximumCapacityDurationYears())
                .max()
                .orElse(1);
    }

    /**
     * Assesses each Capacity Year separately (G.3.1.4), and merges consecutive years with the same input into one
     * period. Throws a {@link Refusal} if the sizes cannot be assessed with a pack.
     */
    List<DeliveryPeriod> assess(Answers sizes, CodeVersion version, Instant now) {
        if (plants.isEmpty()) {
            throw new Refusal("", FIGURES_MISSING);
        }
        List<DeliveryPeriod> periods = new ArrayList<>();
        List<BuiltUnit> units = plants.stream().map(plant -> plant.built(sizes)).toList();
        for (CapacityYear year : awards.stream()
                .filter(NewAward::canBeAssessed)
                .flatMap(award -> award.entries().stream())
                .map(RegisterEntry::capacityYear)
                .distinct()
                .sorted()
                .toList()) {
            DeliveryInput input = input(year, units, version, now);
            DeliveryPeriod last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
            if (last != null && last.last().plus(1).equals(year) && last.input().assessesLike(input)) {
                periods.set(periods.size() - 1, new DeliveryPeriod(last.first(), year, input, last.delivery()));
            } else {
                periods.add(new DeliveryPeriod(year, year, input, Delivery.assess(input)));
            }
        }
        return periods;
    }

    /** Assesses delivery in one Capacity Year, using the certified sizes. */
    public Delivery certifiedIn(CapacityYear year, CodeVersion version, Instant now) {
        Answers sizes = certified();
        return Delivery.assess(
                input(year, plants.stream().map(plant -> plant.built(sizes)).toList(), version, now));
    }

    private DeliveryInput input(CapacityYear year, List<BuiltUnit> units, CodeVersion version, Instant now) {
        List<DeliveryInput.Entry> entries = awards.stream()
                .filter(NewAward::canBeAssessed)
                .flatMap(award -> award.entries().stream()
                        .filter(entry -> entry.capacityYear().equals(year))
                        .map(entry -> new DeliveryInput.Entry(
                                award.name(),
                                entry.auctionName(),
                                entry.terms().mw(),
                                entry.terms().offerPrice(),
                                award.hasReachedLongStop(now),
                                reduction(entry))))
                .toList();
        return new DeliveryInput(version, auctions, units, entries, existing.getOrDefault(year, Megawatts.ZERO));
    }

    /** An entry that was imported as settled is taken to have been so since its auction, as no date is known. */
    private static DeliveryInput.@Nullable Reduction reduction(RegisterEntry entry) {
        EntryStatus status = entry.status();
        return status == null || status.fate() == null
                ? null
                : new DeliveryInput.Reduction(
                        IrishTime.day(status.cause() == Cause.IMPORT ? entry.heldAt() : status.at()), entry.mw());
    }
}
