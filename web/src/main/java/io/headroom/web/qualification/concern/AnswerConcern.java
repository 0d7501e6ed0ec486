package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.evidence.EvidenceKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.ApplicationNotifications;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.ConcernLinks;
import io.headroom.web.qualification.application.Questionnaire;
import io.headroom.web.qualification.application.RecordSubmission;
import io.headroom.web.qualification.evidence.AttachEvidence;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The applicant answers a concern, either by replying or by correcting the application. A concern can be answered until
 * its own reply date, even after the deadline for applications.
 */
@ApplicationScoped
public class AnswerConcern {
    private final ApplicationGate gate;
    private final Concerns concerns;
    private final ApplicationFiles applicationFiles;
    private final AttachEvidence evidence;
    private final RecordSubmission file;
    private final Assessor assessor;
    private final MarketClock clock;
    private final AuditTrail audit;

    AnswerConcern(
            ApplicationGate gate,
            Concerns concerns,
            ApplicationFiles applicationFiles,
            AttachEvidence evidence,
            RecordSubmission file,
            Assessor assessor,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.concerns = concerns;
        this.applicationFiles = applicationFiles;
        this.evidence = evidence;
        this.file = file;
        this.assessor = assessor;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public void reply(Actor actor, long id, int number, String text, @Nullable EvidenceUpload upload) {
        Application application = gate.lock(actor, Action.ANSWER_CONCERN, id);
        Instant now = clock.now();
        Concern concern = open(application, number, now);
        if (text.isBlank()) {
            throw new Refusal("reason", "Enter your reply");
        }
        if (upload != null && upload.purpose().kind() == EvidenceKind.EXCEPTION) {
            throw new Refusal(
                    "kind",
                    "The System Operators read this reply. Attach support for an exception on the evidence page");
        }
        concern.answer(now, actor.name(), upload == null ? "Replied" : "Replied, attaching " + upload.name(), text);
        record(actor, concern, "Replied to concern " + number, text);
        if (upload != null) {
            evidence.attach(actor, application, upload, concern);
        }
        applicationFiles.materialReceived(actor, Action.ANSWER_CONCERN, application);
    }

    /**
     * Submits the corrected answers as the next version, and returns its number. The revision is the number of the
     * version that is being corrected.
     */
    @Transactional
    public int correct(Actor actor, long id, int number, String revision, Answers corrected, String why) {
        Application application = gate.lock(actor, Action.ANSWER_CONCERN, id);
        Instant now = clock.now();
        Concern concern = open(application, number, now);
        Submission last = requireNonNull(application.submission());
        Conflict.unlessSame(revision, last.number(), Conflict.WHILE_EDITING);
        Refusal.ifAny(ConcernScope.outside(List.of(concern), last.assessment(), corrected).stream()
                .map(change -> new Fault("", change + " is outside this concern, so it cannot be changed here"))
                .toList());
        List<Listing.Difference> changes =
                AnswerListing.of(corrected, last.assessment().codeVersion()).since(AnswerListing.of(last.assessment()));
        if (changes.isEmpty()) {
            throw new Refusal("", "No value differs from the application. Change one, or go back and reply");
        }
        // Changes that a colleague has typed and not submitted are not overwritten.
        if (!assessor.draft(application).differsFromSubmission()) {
            application.redraft(Questionnaire.write(corrected).values());
        }
        Submission next = file.run(actor, application, corrected, last.isByOperator(), now);
        concern.answer(
                now,
                actor.name(),
                "Corrected the application, in version " + next.number() + ": " + Listing.describe(changes),
                Reasons.require(why, "the correction"));
        record(
                actor,
                concern,
                "Submitted version " + next.number() + " in answer to concern " + number + ", with the receipt "
                        + next.reference(),
                why);
        return next.number();
    }

    Concern open(Application application, int number, Instant now) {
        Concern concern = concerns.numbered(application, number).orElseThrow(NotFoundException::new);
        if (!application.status().isLive()) {
            throw new Refusal("", "The application has been withdrawn");
        }
        if (!concern.isOpen(now)) {
            throw new Refusal(
                    "",
                    concern.closedAt() == null
                            ? "The time to reply ended on " + IrishTime.show(concern.replyBy())
                                    + ". The System Operators can give you more"
                            : "This concern is closed");
        }
        return concern;
    }

    private void record(Actor actor, Concern concern, String summary, String text) {
        audit.record(
                actor,
                Action.ANSWER_CONCERN,
                new Change(RecordType.APPLICATION, concern.application().id(), summary).because(text),
                ApplicationNotifications.toHandler(
                        concern.application(),
                        "Concern " + concern.number() + " about "
                                + concern.application().title() + " has a reply",
                        ConcernLinks.path(concern)));
    }
}
