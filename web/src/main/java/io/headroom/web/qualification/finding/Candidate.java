package io.headroom.web.qualification.finding;

import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.evidence.Evidence;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answers that are to be checked, with the application that they belong to. They may be a draft, a submitted version,
 * or values that an operator has entered.
 *
 * @param givenAt when the answers were given. Only what came before then counts as the unit's last application
 * @param evidence the files that go with the answers, or null if none are expected
 */
record Candidate(
        Application application,
        Answers answers,
        boolean alternativeProcess,
        Instant givenAt,
        @Nullable List<Evidence> evidence) {
    long companyId() {
        return application.marketUnit().company().id();
    }

    /** Returns a line for each answer that the test describes. The test returns null if nothing is odd. */
    List<Finding.Line> lines(Function<Answer, @Nullable String> test) {
        return answers.all().stream()
                .flatMap(answer -> Stream.ofNullable(test.apply(answer))
                        .map(text -> new Finding.Line(
                                answer.subject(), answer.subject().name() + " " + text)))
                .toList();
    }

    /** Returns a line about the application as a whole. */
    Finding.Line line(String text) {
        return new Finding.Line(answers.subjects().get(0), text);
    }
}
