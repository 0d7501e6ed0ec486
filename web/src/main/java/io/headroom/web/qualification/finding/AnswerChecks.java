package io.headroom.web.qualification.finding;

import io.headroom.core.derating.ArhlBand;
import io.headroom.core.derating.BandEdge;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Warning;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.setup.parameters.PlantRules;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.qualification.application.MissingEvidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The checks that need only an application's own answers and the Initial pack. */
final class AnswerChecks {
    /** A size is far above firm access if it is more than this many times as large. */
    private static final int TIMES_FIRM_ACCESS = 2;

    private AnswerChecks() {}

    /** Makes a finding of each warning in the working. A warning about a whole unit covers all its plant. */
    static Stream<Finding> warnings(Candidate candidate, List<Warning> warnings) {
        List<Subject> all = candidate.answers().subjects();
        return warnings.stream().distinct().flatMap(warning -> {
            List<Subject> named = all.stream()
                    .filter(subject -> subject.name().equals(warning.subject()))
                    .toList();
            return Finding.of(
                    Check.WORKING,
                    "A warning in the working",
                    Set.of(Topic.SIZE, Topic.ON_TIME, Topic.RUN_HOURS, Topic.NOMINATION, Topic.FIRM_ACCESS),
                    (named.isEmpty() ? all : named)
                            .stream()
                                    .map(subject ->
                                            new Finding.Line(subject, warning.subject() + ": " + warning.message()))
                                    .toList(),
                    "Please confirm or correct the answers behind this.");
        });
    }

    static Stream<Finding> technology(Candidate candidate, PlantRules rules) {
        return Finding.of(
                Check.TECHNOLOGY,
                "Answers at odds with the Technology Class",
                Set.of(Topic.OTHER),
                candidate.lines(answer -> {
                    Technology technology = answer.subject().technology();
                    if (technology.technologyClass() == null || answer.subject().kind() == UnitKind.DEMAND_SIDE) {
                        return null;
                    }
                    PlantRules.ClassTraits traits = rules.of(technology.technologyClass());
                    List<String> odd = new ArrayList<>();
                    if (!traits.burnsFuel().allows(technology.combustion())) {
                        odd.add(technology.combustion() ? "using combustion" : "not using combustion");
                    }
                    if (!traits.variable().allows(technology.variable())) {
                        odd.add(technology.variable() ? "variable" : "not variable");
                    }
                    return odd.isEmpty()
                            ? null
                            : "is registered as " + String.join(" and ", odd) + ", unlike other plant of the class "
                                    + technology.technologyClass();
                }),
                "Please explain this, or correct the unit's registration.");
    }

    /** New plant often has no firm access yet. Existing plant with little escapes the Firm Offer Requirement. */
    static Stream<Finding> firmAccess(Candidate candidate) {
        return Finding.of(
                Check.FIRM_ACCESS,
                "Size far above firm access",
                Set.of(Topic.SIZE, Topic.FIRM_ACCESS),
                candidate.lines(answer -> {
                    Megawatts size = answer.firmAccess().isZero()
                            ? answer.existing().mw()
                            : answer.total().mw();
                    return !answer.subject().isSite()
                                    && size.kilowatts()
                                            > TIMES_FIRM_ACCESS
                                                    * answer.firmAccess().kilowatts()
                            ? "is " + size + " MW, but has " + answer.firmAccess() + " MW of firm access"
                            : null;
                }),
                "Please check both figures against the connection agreement.");
    }

    static Stream<Finding> duration(Candidate candidate, PlantRules rules, Optional<String> clashWithRuling) {
        int years = candidate.answers().durationYears();
        boolean tooLong = years > rules.longestNewYears()
                && candidate.application().grants().ruledYears() == null;
        return Stream.concat(
                Finding.of(
                        Check.DURATION,
                        "A duration above the maximum",
                        Set.of(Topic.DURATION),
                        tooLong
                                ? List.of(candidate.line(
                                        "It seeks " + years + " years, and the longest duration for New Capacity is "
                                                + Formats.of(rules.longestNewYears(), "year")))
                                : List.of(),
                        "Please correct the duration."),
                Finding.of(
                        Check.DURATION,
                        "The ruled duration changes the figures",
                        Set.of(Topic.DURATION),
                        clashWithRuling.map(candidate::line).stream().toList(),
                        "Please correct the duration to match."));
    }

    /** Checks only plant whose limit sets a factor: combustion plant with New Capacity, including Demand Sites. */
    static Stream<Finding> bandEdges(Candidate candidate, List<ArhlBand> bands) {
        return Finding.of(
                Check.BAND_EDGE,
                "A limit just above a band's edge",
                Set.of(Topic.RUN_HOURS),
                candidate.answers().all().stream()
                        .filter(Answer::hasNewCapacity)
                        .flatMap(answer -> BandEdge.justBelow(
                                bands,
                                answer.total().runHourLimits(),
                                candidate.answers().durationYears())
                                .map(edge -> new Finding.Line(
                                        answer.subject(), answer.subject().name() + ": " + edge))
                                .stream())
                        .toList(),
                "Please show how you reached this limit.");
    }

    static Stream<Finding> evidence(Candidate candidate) {
        List<MissingEvidence> missing = candidate.evidence() == null
                ? List.of()
                : MissingEvidence.of(candidate.answers(), candidate.evidence());
        return Stream.of(EvidenceKind.values())
                .flatMap(kind -> Finding.of(
                        Check.EVIDENCE,
                        "Missing evidence",
                        Set.of(kind == EvidenceKind.PERMIT ? Topic.RUN_HOURS : Topic.OTHER),
                        missing.stream()
                                .filter(want -> want.kind() == kind)
                                .map(want -> new Finding.Line(want.subject(), want.describe()))
                                .toList(),
                        "Please attach this."));
    }
}
