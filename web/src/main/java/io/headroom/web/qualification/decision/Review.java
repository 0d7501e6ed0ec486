package io.headroom.web.qualification.decision;

import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.qualification.application.DecisionStep;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.decision.InternalNote;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.qualification.application.Dossier;
import io.headroom.web.qualification.application.Movement;
import io.headroom.web.qualification.application.Worth;
import io.headroom.web.qualification.concern.Finding;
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
