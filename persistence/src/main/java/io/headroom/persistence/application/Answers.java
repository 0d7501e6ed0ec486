package io.headroom.persistence.application;

import io.headroom.core.qualification.CandidateUnit;
import io.headroom.core.qualification.CapacityMarketUnit;
import io.headroom.core.quantity.Megawatts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** A whole application, or the values that the System Operators put in its place. */
public record Answers(int durationYears, List<Answer> all) {
    public Answers {
        all = List.copyOf(all);
    }

    public List<Subject> subjects() {
        return all.stream().map(Answer::subject).toList();
    }

    /** The codes of the units' nodes. */
    public List<String> nodes() {
        return subjects().stream().map(Subject::nodeCode).distinct().toList();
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
