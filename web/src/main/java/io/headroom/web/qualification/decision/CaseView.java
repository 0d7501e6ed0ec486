package io.headroom.web.qualification.decision;

import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.qualification.application.DecisionStep;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.decision.InternalNote;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.qualification.application.ReissueEffect;
import io.headroom.web.qualification.concern.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One application as staff see it.
 *
 * @param figures what was submitted, under the pack now in force
 * @param differences since the version before
 * @param released the decision that the applicant has, if that is not the latest
 * @param sentBack the regulator's step, if the decision stands sent back
 * @param moved what a reissued pack would do to the figures
 * @param decidable whether this reader can decide it now
 */
public record CaseView(
        Submission submission,
        Listing answers,
        QualificationFigures figures,
        List<Listing.Difference> differences,
        List<Submission> versions,
        @Nullable DecisionView decided,
        @Nullable DecisionView released,
        @Nullable DecisionStep sentBack,
        @Nullable ReissueEffect moved,
        boolean decidable,
        ApplicationFile applicationFile,
        List<Finding> findings,
        List<InternalNote> notes,
        List<Option> operators,
        List<AuditEvent> history) {
    public boolean isDecidedReleased() {
        return released == null && applicationFile.application().releasedDecision() != null;
    }
}
