package io.headroom.web.qualification.decision;

import io.headroom.core.qualification.UnitKind;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.qualification.application.DecisionStep;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.decision.InternalNote;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.QualificationFigures;
import io.headroom.web.qualification.application.ReissueEffect;
import io.headroom.web.qualification.finding.Check;
import io.headroom.web.qualification.finding.Finding;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
    /** Returns every check, with the number of its findings. */
    public Map<Check, Long> checks() {
        Map<Check, Long> counts = new EnumMap<>(Check.class);
        Stream.of(Check.values())
                .forEach(check -> counts.put(
                        check,
                        findings.stream()
                                .filter(finding -> finding.check() == check)
                                .count()));
        return counts;
    }

    /** Names the plant that was submitted with no connection point or meter point, and so cannot be told from other plant by one. */
    public List<String> unidentified() {
        return submission.assessment().answers().subjects().stream()
                .filter(subject -> (subject.isSite() || subject.kind() != UnitKind.DEMAND_SIDE)
                        && (subject.reference() == null || !PlantId.identifies(subject.reference())))
                .map(Subject::name)
                .toList();
    }

    public boolean isDecidedReleased() {
        return released == null && applicationFile.application().releasedDecision() != null;
    }
}
