package io.headroom.web.qualification.application;

import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One answer that differs between two versions of an application.
 *
 * @param subjectKey the key of the unit, generator or site, or {@link Questionnaire#DURATION}
 * @param followsAnother whether another change forced this change, as when a plant stops stating New Capacity
 */
public record ChangedAnswer(
        String subjectKey,
        String subjectName,
        AnswerListing.Question question,
        String before,
        String after,
        boolean followsAnother) {
    public String describe() {
        return new Listing.Difference(subjectName, question.label(), before, after).describe();
    }

    public static List<ChangedAnswer> between(Answers before, Answers after, CodeVersion version) {
        List<ChangedAnswer> changes = new ArrayList<>();
        Stream.concat(after.subjects().stream(), before.subjects().stream())
                .collect(Collectors.toMap(Subject::key, subject -> subject, (now, was) -> now, LinkedHashMap::new))
                .values()
                .forEach(subject -> changes.addAll(about(subject, before, after, version)));
        if (before.durationYears() != after.durationYears()) {
            changes.add(new ChangedAnswer(
                    Questionnaire.DURATION,
                    "Duration",
                    AnswerListing.DURATION,
                    Formats.of(before.durationYears(), "year"),
                    Formats.of(after.durationYears(), "year"),
                    !after.statesNewCapacity()));
        }
        return changes;
    }

    private static List<ChangedAnswer> about(Subject subject, Answers before, Answers after, CodeVersion version) {
        Map<AnswerListing.Question, String> was = rows(subject, before, version);
        Map<AnswerListing.Question, String> now = rows(subject, after, version);
        // Changing between Existing and New Capacity adds or removes questions.
        boolean moved = !before.about(subject)
                .map(Answer::holding)
                .equals(after.about(subject).map(Answer::holding));
        return Stream.concat(now.keySet().stream(), was.keySet().stream())
                .distinct()
                .filter(question ->
                        !was.getOrDefault(question, Listing.ABSENT).equals(now.getOrDefault(question, Listing.ABSENT)))
                .map(question -> new ChangedAnswer(
                        subject.key(),
                        subject.name(),
                        question,
                        was.getOrDefault(question, Listing.ABSENT),
                        now.getOrDefault(question, Listing.ABSENT),
                        moved && was.containsKey(question) != now.containsKey(question)))
                .toList();
    }

    private static Map<AnswerListing.Question, String> rows(Subject subject, Answers answers, CodeVersion version) {
        return answers.about(subject)
                .map(answer -> AnswerListing.rows(answer, version, answers.durationYears()))
                .orElse(Map.of());
    }
}
