package io.headroom.web.qualification.finding;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.qualification.application.ChangedAnswer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares an application with the last application that named its units, and reports changed answers or an earlier
 * rejection. Where a decision on the earlier application was released, its values are the ones compared.
 */
final class ChangeCheck {
    private ChangeCheck() {}

    /** Compares only the given units, since the others may have been combined or separated in between. */
    static Stream<Finding> of(Candidate candidate, Application last, Set<Long> unitIds) {
        Answers now = candidate.answers().ofUnits(unitIds);
        String auction = last.auction().name();
        Set<String> all = now.subjects().stream().map(Subject::key).collect(Collectors.toSet());
        Decision decided = last.releasedDecision();
        if (decided != null && decided.assessment() == null) {
            return Stream.of(new Finding(
                    Check.LAST_APPLICATION,
                    "Its application in " + auction + " was rejected: " + decided.reasons(),
                    new Concern.Question(
                            "Rejected in the last auction",
                            "The application in " + auction + " was rejected. Please say what has changed since.",
                            all,
                            Set.of(Topic.OTHER)),
                    false));
        }
        // Both sets of answers are listed under this auction's Code version, because the version decides which rows
        // appear.
        List<ChangedAnswer> changed = ChangedAnswer.between(
                last.assessmentForOwner().orElseThrow().answers().ofUnits(unitIds),
                now,
                candidate.application().auction().codeVersion());
        if (changed.isEmpty()) {
            return Stream.of();
        }
        String listed =
                Finding.join(changed.stream().map(ChangedAnswer::describe).toList());
        Set<Topic> topics = changed.stream()
                .map(change -> Objects.requireNonNullElse(change.question().topic(), Topic.OTHER))
                .collect(Collectors.toSet());
        Set<String> plants = changed.stream()
                .map(ChangedAnswer::subjectKey)
                .filter(all::contains)
                .collect(Collectors.toSet());
        return Stream.of(new Finding(
                Check.LAST_APPLICATION,
                "Since " + auction + ":\n" + listed,
                new Concern.Question(
                        "A change from the last auction",
                        "These answers differ from what stood in " + auction + ". Please explain each, or correct it.\n"
                                + listed,
                        plants.isEmpty() ? all : plants,
                        topics),
                false));
    }
}
