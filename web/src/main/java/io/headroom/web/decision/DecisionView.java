package io.headroom.web.decision;

import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Decision;
import io.headroom.web.application.AnswerListing;
import io.headroom.web.application.Worth;
import io.headroom.web.page.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decision, with what it changed in the application. A rejection has no worth. */
public record DecisionView(Decision decision, @Nullable Worth worth, List<Listing.Difference> differences) {
    static DecisionView of(Decision decision) {
        Assessment decided = decision.assessment();
        return decided == null
                ? new DecisionView(decision, null, List.of())
                : new DecisionView(
                        decision,
                        Worth.of(decided),
                        AnswerListing.withFigures(decided)
                                .since(AnswerListing.withFigures(
                                        decision.submission().assessment())));
    }
}
