package io.headroom.web.qualification.decision;

import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.QualificationFigures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision ready for display, with its figures, what it changed in the application, and the concerns that it rests
 * on. A rejection has no figures.
 */
public record DecisionView(
        Decision decision,
        @Nullable QualificationFigures figures,
        List<Listing.Difference> differences,
        List<Concern> cited) {
    static DecisionView of(Decision decision, List<Concern> raised) {
        Assessment decided = decision.assessment();
        List<Concern> cited =
                raised.stream().filter(concern -> decision.cites(concern.id())).toList();
        return decided == null
                ? new DecisionView(decision, null, List.of(), cited)
                : new DecisionView(
                        decision,
                        QualificationFigures.of(decided),
                        AnswerListing.withFigures(decided)
                                .since(AnswerListing.withFigures(
                                        decision.submission().assessment())),
                        cited);
    }

    public Link letterPath() {
        return Links.decisionLetter(decision.applicationId(), decision.id());
    }

    /** Says whether the applicant had answered the concern when the decision was made. */
    public String heard(Concern concern) {
        return concern.answeredAt() == null ? "No reply came in time" : "It was answered";
    }

    /** Explains the outcome in plain words, for a reader who does not know the Code's terms. */
    public String meaning() {
        Assessment decided = decision.assessment();
        if (decided == null) {
            return "The unit is not qualified, and cannot offer in this auction.";
        }
        return "The unit is qualified for " + decided.figures().grossTotal() + " MW of de-rated capacity, "
                + switch (decision.outcome()) {
                    case SUBSTITUTED -> "on values that the System Operators put in place of some that were submitted.";
                    case ALTERNATIVE -> "on values that the System Operators entered, since it did not apply.";
                    default -> "on the application as it was submitted.";
                };
    }
}
