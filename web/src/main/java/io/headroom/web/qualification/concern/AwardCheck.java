package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.persistence.qualification.concern.Topic;
import java.util.List;

/**
 * Finds an application that could offer New Capacity that the unit has already been awarded. An award is deducted from
 * Existing Capacity first [A7], so an extension that is awarded but not yet built could be offered again.
 */
final class AwardCheck {
    private AwardCheck() {}

    /**
     * Runs the check. {@code unbuilt} is the total of the unit's undelivered awards of New Capacity for the auction's
     * Capacity Year.
     */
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
