package io.headroom.web.delivery.award;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.delivery.project.AwardEvent;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.web.delivery.project.AwardOutcome;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Project;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What would follow if an award were settled now.
 *
 * @param proposal another operator's proposal of this very outcome, if there is one
 * @param blocker what must be ruled on first, since it came in time
 * @param passedOver what came late and is still waiting. Going on without it needs a reason
 */
public record Ending(
        Cause cause,
        AwardOutcome outcome,
        @Nullable AwardEvent proposal,
        @Nullable String blocker,
        @Nullable String passedOver) {
    /** Throws a {@link Refusal} if the outcome cannot be calculated. */
    static Ending of(Project project, NewAward award, Cause cause, Instant now) {
        AwardOutcome outcome = AwardOutcome.of(project, award, cause, now);
        AwardEvent proposal = award.events().proposal();
        DeliveryReport report = project.pending();
        AwardEvent claim = award.awaitsFinance() ? award.events().financeClaim() : null;
        Instant due = cause == Cause.FINANCE ? requireNonNull(award.financeDue()) : award.longStop();
        String blocker = null;
        List<String> late = new ArrayList<>();
        if (report != null && cause != Cause.NOTICE && report.submittedAt().isBefore(due)) {
            blocker = "Report " + report.number() + " came before the date. Certify or return it first";
        } else if (report != null) {
            late.add("Report " + report.number() + " is waiting for a ruling, and is not counted");
        }
        if (claim != null && cause == Cause.FINANCE && claim.at().isBefore(due)) {
            blocker =
                    "The holder claimed Substantial Financial Completion before the date. Certify or return that claim first";
        } else if (claim != null) {
            late.add("A claim to Substantial Financial Completion is waiting for a ruling");
        }
        return new Ending(
                cause,
                outcome,
                proposal != null && outcome.basis(cause).equals(proposal.basis()) ? proposal : null,
                blocker,
                late.isEmpty() || !outcome.losesMegawatts() ? null : String.join(". ", late));
    }

    public boolean isProposedBy(String subject) {
        return proposal != null && proposal.subject().equals(subject);
    }
}
