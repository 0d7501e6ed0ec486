package io.headroom.persistence.qualification.application;

import io.headroom.core.qualification.CandidateUnit;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole application, or the values that the System Operators put in its place. */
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

    /** All but the Demand Sites. */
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

    /** The IDs under which its awards are held. Awards follow the units into a combination. */
    public Set<String> codes(String marketUnit) {
        return Stream.concat(Stream.of(marketUnit), subjects().stream().map(Subject::unitCode))
                .collect(Collectors.toSet());
    }

    /** For the tie-break [A15]. A combination is clean only if all its units are. */
    public boolean isClean() {
        return subjects().stream().allMatch(Subject::clean);
    }

    /** The one Technology Class of all its plant, or a name for a mix. */
    public String technology() {
        List<String> classes = subjects().stream()
                .flatMap(subject -> Stream.ofNullable(subject.technology().technologyClass()))
                .distinct()
                .toList();
        return classes.size() == 1 ? classes.get(0) : "Units of several classes";
    }

    public CapacityMarketUnit unit(String id, Megawatts awarded, boolean alternativeProcess) {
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
        return new CapacityMarketUnit(id, units, durationYears, awarded);
    }
}
