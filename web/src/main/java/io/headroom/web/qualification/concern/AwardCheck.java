package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.concern.Topic;
import java.util.List;

/** [A7] An award comes off Existing Capacity first, so an extension that is awarded but not yet built can be offered again. */
final class AwardCheck {
    private AwardCheck() {}

    /** The unbuilt MW are the unit's undelivered awards of New Capacity for the auction's Capacity Year. */
    static List<Finding> of(Application application, Megawatts unbuilt) {
        Figures figures = requireNonNull(application.submission()).assessment().figures();
        if (figures.netNew().isZero() || !figures.netNew().plus(unbuilt).isAbove(figures.grossNew())) {
            return List.of();
        }
        String detail = "It already holds " + unbuilt + " MW of undelivered New Capacity for "
                + application.auction().capacityYear()
                + ". Assumption A7 takes that off its Existing Capacity first, so it could offer " + figures.netNew()
                + " MW of its " + figures.grossNew() + " MW of New Capacity again";
        return List.of(Finding.about(
                application.submittedAnswers().subjects().get(0),
                Topic.SIZE,
                "New Capacity that is already awarded",
                detail,
                detail + ". Please show that this is further capacity, or correct the application."));
    }
}
