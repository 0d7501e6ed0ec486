package io.headroom.web.qualification.concern;

import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.ChangedAnswer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Compares an application with the unit's last application in another auction, and reports changed answers or an
 * earlier rejection. Where a decision on the earlier application was released, its values are the ones compared.
 */
final class ChangeCheck {
    private ChangeCheck() {}

    static List<Finding> of(Application application, Application last) {
        Answers now = application.submittedAnswers();
        String auction = last.auction().name();
        Set<String> all = now.subjects().stream().map(Subject::key).collect(Collectors.toSet());
        Decision decided = last.releasedDecision();
        if (decided != null && decided.assessment() == null) {
            return List.of(new Finding(
                    "Its application in " + auction + " was rejected: " + decided.reasons(),
                    new Concern.Question(
                            "Rejected in the last auction",
                            "The application in " + auction + " was rejected. Please say what has changed since.",
                            all,
                            Set.of(Topic.OTHER))));
        }
        // List both sets of answers under this auction's Code version, because the version decides which rows appear.
        CodeVersion version = application.auction().codeVersion();
        Answers before = last.assessmentForOwner().orElseThrow().answers();
        List<Listing.Difference> changes = AnswerListing.of(now, version).since(AnswerListing.of(before, version));
        if (changes.isEmpty()) {
            return List.of();
        }
        int most = 8;
        String listed = changes.stream()
                        .limit(most)
                        .map(row -> row.group() + ": " + row.label() + " from " + row.before() + " to " + row.after())
                        .collect(Collectors.joining("\n"))
                + (changes.size() > most ? "\nand " + (changes.size() - most) + " more" : "");
        List<ChangedAnswer> changed = ChangedAnswer.between(before, now, version);
        Set<Topic> topics = changed.stream()
                .map(change -> Objects.requireNonNullElse(change.question().topic(), Topic.OTHER))
                .collect(Collectors.toSet());
        Set<String> plants = changed.stream()
                .map(ChangedAnswer::subjectKey)
                .filter(all::contains)
                .collect(Collectors.toSet());
        return List.of(new Finding(
                "Since " + auction + ":\n" + listed,
                new Concern.Question(
                        "A change from the last auction",
                        "These answers differ from what stood in " + auction + ". Please explain each, or correct it.\n"
                                + listed,
                        plants.isEmpty() ? all : plants,
                        topics)));
    }
}
