package io.headroom.web.qualification.application;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A piece of evidence that the answers call for, but that is not attached. The application can still be submitted and
 * decided without it.
 */
public record MissingEvidence(EvidenceKind kind, Subject subject, String why) {
    public static List<MissingEvidence> of(Answers answers, List<Evidence> attached) {
        List<MissingEvidence> missingEvidence = new ArrayList<>();
        for (Answer answer : answers.all()) {
            Subject subject = answer.subject();
            if (!answer.existing().runHourLimits().isEmpty()) {
                missingEvidence.add(new MissingEvidence(
                        EvidenceKind.PERMIT,
                        subject,
                        "it declares an existing run-hour limit (C.3.8." + Questions.limitParagraph(subject) + ")"));
            }
            if (subject.kind() != UnitKind.DEMAND_SIDE
                    && answer.total().mw().isAbove(answer.existing().mw())) {
                missingEvidence.add(new MissingEvidence(EvidenceKind.CONNECTION, subject, "it has New Capacity"));
            }
        }
        missingEvidence.removeIf(
                want -> attached.stream().anyMatch(evidence -> evidence.shows(want.kind(), want.subject())));
        return missingEvidence;
    }

    public String describe() {
        return "The " + kind.label().toLowerCase(Locale.ROOT) + " of " + subject.name() + ", because " + why;
    }
}
