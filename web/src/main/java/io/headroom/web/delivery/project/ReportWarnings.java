package io.headroom.web.delivery.project;

import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Warning;
import io.headroom.persistence.qualification.application.Answers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Warns about reported sizes that are allowed but look wrong. The likeliest mistakes are reporting one stage of a build
 * instead of the total, and using the wrong unit of measure.
 */
final class ReportWarnings {
    private ReportWarnings() {}

    static List<Warning> of(Project project, Answers sizes) {
        List<Warning> cautions = new ArrayList<>();
        Answers certified = project.certified();
        for (ProjectPlant plant : project.plants()) {
            Size size = sizes.about(plant.subject()).orElseGet(plant::unbuilt).total();
            Size planned = plant.planned();
            Megawatts before = certified
                    .about(plant.subject())
                    .orElseGet(plant::unbuilt)
                    .total()
                    .mw();
            Consumer<String> caution = message -> cautions.add(new Warning(plant.label(), message));
            if (before.isAbove(size.mw())) {
                caution.accept(size.mw() + " MW is less than the " + before
                        + " MW last certified. A report gives all that is commissioned, and replaces the last.");
            } else if (plant.existing().isAbove(size.mw())) {
                caution.accept(size.mw() + " MW is less than its Existing Capacity of " + plant.existing()
                        + " MW, which a report includes.");
            }
            plant.beyondQualified(size).forEach(caution);
            if (size.maxOnTimeHours() != null
                    && planned.maxOnTimeHours() != null
                    && size.maxOnTimeHours().compareTo(planned.maxOnTimeHours()) < 0) {
                caution.accept("Its Maximum On Time in hours is " + Decimals.show(size.maxOnTimeHours())
                        + ", where it qualified with " + Decimals.show(planned.maxOnTimeHours()) + ".");
            }
        }
        project.awards().stream()
                .filter(award -> !award.isOpen())
                .forEach(award -> cautions.add(new Warning(
                        award.name(),
                        "It has been settled. What followed then stands, whatever the proportions are now.")));
        return cautions;
    }
}
