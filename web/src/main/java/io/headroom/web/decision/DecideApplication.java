package io.headroom.web.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Decision;
import io.headroom.persistence.application.Decisions;
import io.headroom.persistence.application.Outcome;
import io.headroom.persistence.application.Status;
import io.headroom.persistence.application.Submission;
import io.headroom.persistence.auction.Stage;
import io.headroom.persistence.audit.Audience;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.application.AnswerListing;
import io.headroom.web.application.ApplicationGate;
import io.headroom.web.application.Assessor;
import io.headroom.web.audit.AuditTrail;
import io.headroom.web.form.Conflict;
import io.headroom.web.form.Reasons;
import io.headroom.web.page.Digest;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

@ApplicationScoped
public class DecideApplication {
    static final String CHANGED =
            "The application, its decision or the pack changed while you had this page open, so nothing was saved. Read it again; your entries are kept";

    private final ApplicationGate gate;
    private final Assessor assessor;
    private final Decisions decisions;
    private final MarketClock clock;
    private final AuditTrail audit;

    DecideApplication(
            ApplicationGate gate, Assessor assessor, Decisions decisions, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.assessor = assessor;
        this.decisions = decisions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Names all that a decision rests on. The company's draft is no part of it. */
    public static String revision(Application application) {
        Decision decision = application.decision();
        return Digest.of(List.of(
                        requireNonNull(application.submission()).id(),
                        decision == null ? 0 : decision.id(),
                        application.status(),
                        application.auction().initialPack().id())
                .toString());
    }

    /** An approved decision can be made again only to admit a rejected unit late, or if a reissued pack would change its figures. */
    static boolean isSettled(Application application, Assessor assessor) {
        return application.status() == Status.APPROVED
                && application.qualified().isPresent()
                && assessor.movementForStaff(application).isEmpty();
    }

    @Transactional
    public void run(Actor actor, long id, String revision, Verdict verdict) {
        Application application = gate.lock(actor, Action.DECIDE_APPLICATION, id);
        if (!application.status().isLive()) {
            throw new Refusal("", "The application has been withdrawn");
        }
        Conflict.unlessSame(revision, revision(application), CHANGED);
        if (isSettled(application, assessor)) {
            throw new Refusal("", "The decision is final, and no reissued pack changes its figures");
        }
        Submission submission = requireNonNull(application.submission());
        Assessment assessment = switch (verdict.outcome()) {
            case ACCEPTED ->
                assessor.assess(application, submission.assessment().answers(), false);
            case SUBSTITUTED ->
                assessor.assess(application, substitutes(submission, verdict), verdict.alternativeProcess());
            case REJECTED -> null;
        };
        if (verdict.outcome() != Outcome.ACCEPTED || application.isFinallyRejected()) {
            Reasons.require(verdict.reasons(), "the decision. The applicant will read it");
        }
        Decision decision = new Decision(
                application,
                verdict.outcome(),
                verdict.reasons(),
                assessment,
                clock.now(),
                actor.name(),
                actor.subject());
        decisions.persist(decision);
        application.decided(decision);
        refuseAdmissionAfterGate(application, decision.decidedAt());
        audit.record(
                actor,
                Action.DECIDE_APPLICATION,
                new Change(
                                RecordType.APPLICATION,
                                id,
                                "Decided version " + submission.number() + ": "
                                        + verdict.outcome().label())
                        .because(verdict.reasons().isEmpty() ? null : verdict.reasons())
                        .seenOnlyBy(Audience.STAFF));
    }

    /** It would enter with a default offer that it had no chance to replace. */
    static void refuseAdmissionAfterGate(Application application, Instant now) {
        if (application.isBeingAdmittedLate()
                && application.auction().stage(now).hasReached(Stage.CLOSED)) {
            throw new Refusal(
                    "",
                    application.marketUnit().code()
                            + " cannot be admitted after gate closure, since it could not offer. Its rejection must stand");
        }
    }

    private static Answers substitutes(Submission submission, Verdict verdict) {
        Answers substitutes = requireNonNull(verdict.substitutes());
        Assessment submitted = submission.assessment();
        if (!substitutes.subjects().equals(submitted.answers().subjects())) {
            throw new Refusal("", "The substitutes must be for the plant that applied");
        }
        if (!verdict.alternativeProcess()
                && AnswerListing.of(substitutes, submitted.codeVersion()).equals(AnswerListing.of(submitted))) {
            throw new Refusal(
                    "", "No value differs from the application. Change one, or accept the application as it is");
        }
        return substitutes;
    }
}
