package io.headroom.web.qualification.concern;

import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.web.qualification.application.ChangedAnswer;
import io.headroom.web.qualification.application.Questionnaire;
import java.util.List;

/** Checks that an applicant's correction, or an operator's substitution, changes only answers that a concern covers. */
public final class ConcernScope {

    private ConcernScope() {}

    /** Lists the changed answers that none of these concerns covers, each as its question and the name of its plant. */
    public static List<String> outside(List<Concern> concerns, Assessment submitted, Answers changed) {
        return ChangedAnswer.between(submitted.answers(), changed, submitted.codeVersion()).stream()
                .filter(change -> !change.followsAnother() && !isCovered(change, concerns))
                .map(change -> "\"" + change.question().label() + "\""
                        + (change.subjectKey().equals(Questionnaire.DURATION) ? "" : " of " + change.subjectName()))
                .toList();
    }

    private static boolean isCovered(ChangedAnswer change, List<Concern> concerns) {
        Topic topic = change.question().topic();
        return topic != null && concerns.stream().anyMatch(concern -> concern.covers(change.subjectKey(), topic));
    }
}
