package io.headroom.web.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.concern.Concern;
import io.headroom.web.application.AnswerListing;
import io.headroom.web.application.Questionnaire;
import io.headroom.web.page.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Holds a correction, or a substitution, to what the concerns were about. */
public final class Scope {

    private Scope() {}

    /** The changes from the submitted answers that none of these concerns covers, each as "the X of Y". */
    public static List<String> outside(List<Concern> concerns, Assessment submitted, Answers changed) {
        Map<String, Listing.Group> before = AnswerListing.of(submitted).groups().stream()
                .collect(Collectors.toMap(Listing.Group::key, group -> group));
        List<String> outside = new ArrayList<>();
        for (Listing.Group after :
                AnswerListing.of(changed, submitted.codeVersion()).groups()) {
            Listing.Group was = requireNonNull(before.get(after.key()));
            boolean regrouped =
                    !Objects.equals(was.rows().get("Capacity"), after.rows().get("Capacity"));
            for (Listing.Difference row : new Listing(List.of(after)).since(new Listing(List.of(was)))) {
                // Moving capacity between existing and new brings its own rows, or takes them away. With no New
                // Capacity, the duration goes too.
                boolean follows = after.key().equals(Questionnaire.DURATION)
                        ? !changed.statesNewCapacity()
                        : regrouped
                                && was.rows().containsKey(row.label())
                                        != after.rows().containsKey(row.label());
                if (!follows
                        && AnswerListing.topicOf(row.label())
                                .filter(topic ->
                                        concerns.stream().anyMatch(concern -> concern.covers(after.key(), topic)))
                                .isEmpty()) {
                    outside.add("\"" + row.label() + "\""
                            + (after.key().equals(Questionnaire.DURATION) ? "" : " of " + after.title()));
                }
            }
        }
        return outside;
    }
}
