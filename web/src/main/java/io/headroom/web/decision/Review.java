package io.headroom.web.decision;

import io.headroom.persistence.application.DecisionStep;
import io.headroom.persistence.application.InternalNote;
import io.headroom.persistence.application.Submission;
import io.headroom.persistence.audit.AuditEvent;
import io.headroom.web.application.Dossier;
import io.headroom.web.application.Movement;
import io.headroom.web.application.Worth;
import io.headroom.web.check.Finding;
import io.headroom.web.form.Option;
import io.headroom.web.page.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One application as staff see it.
 *
 * @param worth what was submitted, under the pack now in force
 * @param differences since the version before
 * @param released the decision that the applicant has, if that is not the latest
 * @param sentBack the regulator's step, if the decision stands sent back
 * @param moved what a reissued pack would do to the figures
 * @param decidable whether this reader can decide it now
 */
public record Review(
        Submission submission,
        Listing answers,
        Worth worth,
        List<Listing.Difference> differences,
        List<Submission> versions,
        @Nullable DecisionView decided,
        @Nullable DecisionView released,
        @Nullable DecisionStep sentBack,
        @Nullable Movement moved,
        boolean decidable,
        Dossier dossier,
        List<Finding> findings,
        List<InternalNote> notes,
        List<Option> operators,
        List<AuditEvent> history) {
    public boolean isDecidedReleased() {
        return released == null && dossier.application().releasedDecision() != null;
    }
}
