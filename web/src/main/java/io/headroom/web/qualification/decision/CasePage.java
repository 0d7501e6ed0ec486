package io.headroom.web.qualification.decision;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Decisions;
import io.headroom.persistence.qualification.application.Outcome;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.application.Submissions;
import io.headroom.persistence.qualification.decision.InternalNotes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.ApplicationFile;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.CaseGate;
import io.headroom.web.qualification.finding.Checks;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/**
 * Builds the page on which staff see one application. Each form on that page uses this class to show the page again
 * with its errors.
 */
@ApplicationScoped
class CasePage {
    static final List<Outcome> AS_SUBMITTED = List.of(Outcome.ACCEPTED, Outcome.REJECTED);
    private static final List<Option> OUTCOMES =
            Option.of(AS_SUBMITTED, outcome -> outcome == Outcome.ACCEPTED ? "Accept it as submitted" : "Reject it");

    @CheckedTemplate(basePath = "qualification/decision")
    static class Templates {
        static native TemplateInstance casePage(
                Application application, CaseView view, List<Option> outcomes, String current, Form form);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final CaseGate cases;
    private final Assessor assessor;
    private final Submissions submissions;
    private final Decisions decisions;
    private final ApplicationFiles applicationFiles;
    private final Checks checks;
    private final InternalNotes notes;
    private final HandleApplication handle;
    private final AuditTrail audit;

    CasePage(
            Viewer viewer,
            ApplicationGate gate,
            CaseGate cases,
            Assessor assessor,
            Submissions submissions,
            Decisions decisions,
            ApplicationFiles applicationFiles,
            Checks checks,
            InternalNotes notes,
            HandleApplication handle,
            AuditTrail audit) {
        this.viewer = viewer;
        this.gate = gate;
        this.cases = cases;
        this.assessor = assessor;
        this.submissions = submissions;
        this.decisions = decisions;
        this.applicationFiles = applicationFiles;
        this.checks = checks;
        this.notes = notes;
        this.handle = handle;
        this.audit = audit;
    }

    TemplateInstance of(long id, Form form) {
        Actor actor = viewer.actor();
        Application application = gate.read(actor, id);
        List<Submission> versions = submissions.newestFirst(application);
        Assessment submitted = versions.get(0).assessment();
        ApplicationFile applicationFile = applicationFiles.of(actor, application);
        Optional<Decision> decision = Optional.ofNullable(application.decision());
        CaseView view = new CaseView(
                versions.get(0),
                AnswerListing.of(submitted),
                assessor.again(application, submitted),
                versions.size() == 1
                        ? List.of()
                        : AnswerListing.withFigures(submitted)
                                .since(AnswerListing.withFigures(versions.get(1).assessment())),
                versions,
                decision.map(latest -> DecisionView.of(latest, applicationFile.concerns()))
                        .orElse(null),
                Optional.ofNullable(application.releasedDecision())
                        .filter(shown -> decision.filter(latest -> latest.id() == shown.id())
                                .isEmpty())
                        .map(shown -> DecisionView.of(shown, applicationFile.concerns()))
                        .orElse(null),
                decision.flatMap(latest -> decisions.stepOf(latest, Status.SENT_BACK))
                        .orElse(null),
                assessor.reissueEffectForStaff(application).orElse(null),
                application.status().isLive()
                        && viewer.mayIn(Action.DECIDE_APPLICATION, application.auction())
                        && !cases.isSettled(application)
                        && !application.bars(actor.subject()),
                applicationFile,
                checks.of(application),
                notes.of(application),
                Option.of(handle.operatorsFor(application), Account::id, Account::name),
                audit.history(actor, RecordType.APPLICATION, id));
        if (form.value("assignee").isEmpty() && application.assignee() != null) {
            form.set("assignee", application.assignee().id());
        }
        // Use the current revision only on a fresh page or after a conflict, when the reader is shown the current
        // record. Otherwise keep the revision that was posted.
        return Templates.casePage(
                application,
                view,
                OUTCOMES,
                ""
                        + (application.assignee() == null
                                ? 0
                                : application.assignee().id()),
                form.revision().isEmpty() ? form.revision(DecideApplication.revision(application)) : form);
    }
}
