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
 * Everything that the staff's page shows about one application.
 *
 * @param figures the figures for the submitted answers, under the latest Initial pack
 * @param differences the changes since the previous submitted version
 * @param released the decision that the applicant can see, if that is not the latest decision
 * @param sentBack the record of the regulator sending the latest decision back, if that happened
 * @param moved how a reissued pack would change the figures
 * @param decidable whether this reader can decide the application now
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
