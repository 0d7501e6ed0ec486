package io.headroom.web.clearing.results;

import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.web.platform.export.Sheet;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the public learns of one run. It has no price and no MW.
 *
 * @param reason why the run fell; null for the run that stands
 * @param changedInputs what changed since the run before it or, for the first, in the Final pack since gate closure
 */
public record RunSummary(
        int run,
        String startedAt,
        RunStatus outcome,
        @Nullable String reason,
        int finalPackVersion,
        List<String> changedInputs,
        int fittedOffers,
        int setAsideOffers) {
    static Sheet sheet(List<RunSummary> runs) {
        return new Sheet(
                "Every run",
                "The offers and the lot are the same in every run. An offer is fitted if its limits changed after gate closure, and set aside if it was not valid (assumption A10).",
                List.of(
                        "Run",
                        "Started",
                        "Outcome",
                        "Inputs that changed before it",
                        "Offers fitted",
                        "Offers set aside"),
                runs.stream()
                        .map(summary -> List.of(
                                Sheet.Cell.of("" + summary.run),
                                Sheet.Cell.at(summary.startedAt),
                                Sheet.Cell.of(summary.outcome.label()
                                        + (summary.reason == null ? "" : ". " + summary.reason)),
                                Sheet.Cell.of(
                                        summary.changedInputs.isEmpty()
                                                ? "None"
                                                : String.join("; ", summary.changedInputs)),
                                Sheet.Cell.of(new BigDecimal(summary.fittedOffers), 0),
                                Sheet.Cell.of(new BigDecimal(summary.setAsideOffers), 0)))
                        .toList());
    }

    /** Whether the regulator words the reason. Headroom itself says that a run was stopped, failed or had no proof. */
    boolean needsRegulatorsReason() {
        return outcome == RunStatus.SENT_BACK || reason == null;
    }

    /** Returns the run as the approved results list it. */
    RunSummary asApproved(@Nullable String publishedReason, boolean stands) {
        return new RunSummary(
                run,
                startedAt,
                stands ? RunStatus.APPROVED : outcome,
                publishedReason,
                finalPackVersion,
                changedInputs,
                fittedOffers,
                setAsideOffers);
    }
}
