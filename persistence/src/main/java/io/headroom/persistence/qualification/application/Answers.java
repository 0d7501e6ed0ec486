package io.headroom.persistence.qualification.application;

import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.qualification.CandidateUnit;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All the figures of an application: its Maximum Capacity Duration, and an {@link Answer} for each unit, generator or
 * Demand Site. The same type holds the values that the System Operators substitute.
 */
public record Answers(int durationYears, List<Answer> all) {
    public Answers {
        all = List.copyOf(all);
    }

    public boolean statesNewCapacity() {
        return plants().stream().anyMatch(answer -> answer.holding().statesTotal());
    }

    public boolean isDemandSide() {
        return subjects().stream().allMatch(subject -> subject.kind() == UnitKind.DEMAND_SIDE);
    }

    public List<Subject> subjects() {
        return all.stream().map(Answer::subject).toList();
    }

    public boolean isAggregated() {
        return subjects().stream().anyMatch(subject -> subject.kind() == UnitKind.AGGREGATED);
    }

    /** Returns the answers for units and generators, leaving out the Demand Sites. */
    public List<Answer> plants() {
        return all.stream().filter(answer -> !answer.subject().isSite()).toList();
    }

    public Optional<Answer> about(Subject subject) {
        return all.stream()
                .filter(answer -> answer.subject().key().equals(subject.key()))
                .findFirst();
    }

    /** The codes of the units' nodes. */
    public List<String> nodes() {
        return subjects().stream().map(Subject::nodeCode).distinct().toList();
    }

    /**
     * Returns the IDs under which the Capacity Market Unit's awards may be held: its own and those of its units. A unit
     * keeps its awards when it is combined with others.
     */
    public Set<String> codes(String marketUnit) {
        return Stream.concat(Stream.of(marketUnit), subjects().stream().map(Subject::unitCode))
                .collect(Collectors.toSet());
    }

    /**
     * Whether the Capacity Market Unit counts as clean in the tie-break [A15]. A combination is clean only if all its
     * units are.
     */
    public boolean isClean() {
        return subjects().stream().allMatch(Subject::clean);
    }

    /** Returns the Technology Class that all the plant shares, or "Units of several classes". */
    public String technology() {
        List<String> classes = subjects().stream()
                .flatMap(subject -> Stream.ofNullable(subject.technology().technologyClass()))
                .distinct()
                .toList();
        return classes.size() == 1 ? classes.get(0) : "Units of several classes";
    }

    /** Sums the Initial Capacity (Existing) of the units and generators. */
    public Megawatts initialExisting() {
        return plants().stream().map(answer -> answer.existing().mw()).reduce(Megawatts.ZERO, Megawatts::plus);
    }

    /** Returns only the answers about these units, and their generators and sites. */
    public Answers ofUnits(Set<Long> unitIds) {
        return new Answers(
                durationYears,
                all.stream()
                        .filter(answer -> unitIds.contains(answer.subject().unitId()))
                        .toList());
    }

    /** Returns a unit as these answers describe it. Where they give no connection point, it is as now registered. */
    public Configuration configurationOf(Unit unit) {
        List<Subject> own = ofUnits(Set.of(unit.id())).subjects();
        return new Configuration(
                own.get(0).nodeId(),
                own.get(0).currency(),
                own.stream()
                        .filter(subject -> subject.componentId() == null)
                        .map(Subject::technology)
                        .findFirst()
                        .orElse(Technology.NONE),
                own.stream()
                        .filter(subject -> subject.componentId() == null)
                        .flatMap(subject -> Stream.ofNullable(subject.reference()))
                        .findFirst()
                        .orElse(unit.reference()),
                own.stream()
                        .flatMap(subject -> Optional.ofNullable(subject.componentId())
                                .flatMap(unit::component)
                                .map(component -> new Configuration.Part(
                                        component.id(),
                                        new Component.Details(
                                                subject.name(),
                                                subject.reference() == null
                                                        ? component.details().reference()
                                                        : subject.reference(),
                                                subject.technology())))
                                .stream())
                        .toList());
    }

    public Set<Long> unitIds() {
        return subjects().stream().map(Subject::unitId).collect(Collectors.toCollection(TreeSet::new));
    }

    public CapacityMarketUnit unit(String id, Megawatts awarded, boolean alternativeProcess) {
        return unit(id, awarded, List.of(), alternativeProcess);
    }

    public CapacityMarketUnit unit(
            String id, Megawatts awarded, List<AwardedNew> awardedNew, boolean alternativeProcess) {
        List<CandidateUnit> units = all.stream()
                .collect(Collectors.groupingBy(
                        answer -> answer.subject().unitCode(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(answers -> new CandidateUnit(
                        answers.get(0).subject().unitCode(),
                        answers.get(0).subject().kind(),
                        answers.stream()
                                .filter(answer -> !answer.subject().isSite())
                                .map(Answer::plant)
                                .toList(),
                        answers.stream()
                                .filter(answer -> answer.subject().isSite())
                                .map(Answer::site)
                                .toList(),
                        alternativeProcess))
                .toList();
        return new CapacityMarketUnit(id, units, durationYears, awarded, awardedNew);
    }
}
