package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Decisions;
import io.headroom.persistence.qualification.application.Outcome;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.CaseGate;
import io.headroom.web.qualification.finding.Checks;
import io.headroom.web.qualification.finding.Finding;
import io.headroom.web.registration.plant.RuleOnRegistration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The operator decides an application: accepts it, rejects it, or substitutes other values. The applicant does not see
 * the decision until it is released.
 */
@ApplicationScoped
public class DecideApplication {
    static final String CHANGED =
            "The application, its papers, its decision or the pack changed while you had this page open, so nothing was saved. Read it again; your entries are kept";

    private final CaseGate gate;
    private final Assessor assessor;
    private final Concerns concerns;
    private final Decisions decisions;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final Checks checks;
    private final RuleOnRegistration registrations;

    DecideApplication(
            CaseGate gate,
            Assessor assessor,
            Concerns concerns,
            Decisions decisions,
            MarketClock clock,
            AuditTrail audit,
            Checks checks,
            RuleOnRegistration registrations) {
        this.gate = gate;
        this.assessor = assessor;
        this.concerns = concerns;
        this.decisions = decisions;
        this.clock = clock;
        this.audit = audit;
        this.checks = checks;
        this.registrations = registrations;
    }

    /** Returns a digest of everything that a decision depends on. The company's draft is not included. */
    public static String revision(Application application) {
        Decision decision = application.decision();
        return Digest.of(List.of(
                        requireNonNull(application.submission()).id(),
                        decision == null ? 0 : decision.id(),
                        application.status(),
                        application.papers(),
                        application.auction().initialPack().id())
                .toString());
    }

    @Transactional
    public void run(Actor actor, long id, String revision, Verdict verdict) {
        Application application = gate.lock(actor, Action.DECIDE_APPLICATION, id);
        Conflict.unlessSame(revision, revision(application), CHANGED);
        gate.refuseIfSettled(application);
        decide(actor, Action.DECIDE_APPLICATION, application, verdict);
    }

    /**
     * Records the decision. The caller must hold the application's lock, and must have checked that the actor may
     * decide it.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void decide(Actor actor, Action action, Application application, Verdict verdict) {
        decide(
                actor,
                action,
                application,
                verdict,
                decided -> checks.ofDecided(application, decided.answers(), decided.alternativeProcess()));
    }

    /** Accepts an application in which the caller has just found nothing. */
    void acceptClean(Actor actor, Application application) {
        decide(actor, Action.DECIDE_APPLICATION, application, Verdict.accept(""), decided -> List.of());
    }

    private void decide(
            Actor actor,
            Action action,
            Application application,
            Verdict verdict,
            Function<Assessment, List<Finding>> check) {
        Instant now = clock.now();
        Submission submission = requireNonNull(application.submission());
        Outcome outcome = verdict.outcome() == Outcome.ACCEPTED && submission.isByOperator()
                ? Outcome.ALTERNATIVE
                : verdict.outcome();
        List<Concern> raised = outcome.needsGrounds() ? concerns.of(application) : List.of();
        Assessment assessment = assess(application, submission, verdict);
        Faults faults = new Faults();
        if (outcome.needsGrounds()) {
            faults.addAll("", verdict.grounds().faults(verdict, submission.assessment(), raised, now));
        }
        if (verdict.reasons().isBlank()
                && (outcome.isAdverse() || application.isFinallyRejected() || application.awaitsReview())) {
            faults.add("reason", "Enter the reasons for the decision. The applicant will read them");
        }
        if (outcome.isAdverse() && application.awaitsEvidence(now)) {
            faults.add(
                    "",
                    "The applicant has until " + IrishTime.show(requireNonNull(application.reviewDeadline()))
                            + " to send its evidence for the review. Before then you can only accept");
        }
        List<Finding> findings = assessment == null ? List.of() : check.apply(assessment);
        faults.addAll("", verdict.overFindings().faults(findings));
        faults.refuseIfAny();
        if (assessment != null) {
            registrations.byDecision(actor, action, application, assessment.answers());
        }
        Decision decision =
                new Decision(application, outcome, verdict.reasons(), assessment, now, actor.name(), actor.subject());
        if (outcome.needsGrounds()) {
            verdict.grounds().recordOn(decision, raised);
        }
        if (!findings.isEmpty()) {
            decision.madeOver(
                    findings.stream()
                            .map(finding -> new Decision.Found(finding.title(), finding.detail()))
                            .toList(),
                    verdict.overFindings().reason());
        }
        decisions.persist(decision);
        application.decided(decision);
        refuseAdmissionAfterGate(application, now);
        audit.record(
                actor,
                action,
                new Change(
                                RecordType.APPLICATION,
                                application.id(),
                                "Decided version " + submission.number() + (decision.onReview() ? " on review: " : ": ")
                                        + outcome.label()
                                        + (findings.isEmpty()
                                                ? ""
                                                : ", over " + Formats.of(findings.size(), "finding")))
                        .because(verdict.reasons().isEmpty() ? decision.findingsReason() : verdict.reasons())
                        .seenOnlyBy(Audience.STAFF));
    }

    /**
     * Whether the application can be accepted as submitted. It cannot if the answers are no longer valid under the
     * pack, or if the duration that the regulator ruled would change the figures.
     */
    public boolean canAccept(Application application) {
        Assessment submitted = requireNonNull(application.submission()).assessment();
        return assessor.again(application, submitted).missing().isEmpty()
                && assessor.underRuledDuration(application, submitted.answers(), submitted.alternativeProcess())
                        .isEmpty();
    }

    /**
     * Refuses to admit a unit after gate closure. The unit would enter the auction with a default offer that its owner
     * had no chance to replace.
     */
    static void refuseAdmissionAfterGate(Application application, Instant now) {
        if (application.isBeingAdmitted() && application.auction().stage(now).hasReached(Stage.CLOSED)) {
            throw new Refusal(
                    "",
                    application.marketUnit().code()
                            + " cannot be admitted after gate closure, since it could not offer. "
                            + (application.isFinallyRejected()
                                    ? "Its rejection must stand"
                                    : "The System Operators must withdraw or reject it"));
        }
    }

    private @Nullable Assessment assess(Application application, Submission submission, Verdict verdict) {
        if (verdict.outcome() == Outcome.REJECTED) {
            return null;
        }
        boolean substituted = verdict.outcome() == Outcome.SUBSTITUTED;
        Answers answers = substituted
                ? substitutes(submission, verdict)
                : submission.assessment().answers();
        boolean alternative = substituted ? verdict.alternativeProcess() : submission.isByOperator();
        Assessment assessment = assessor.assess(application, answers, alternative);
        Refusal.ifAny(assessor.underRuledDuration(application, answers, alternative).stream()
                .map(clash -> new Fault("", clash + ". The duration must be corrected or substituted to match"))
                .toList());
        return assessment;
    }

    private static Answers substitutes(Submission submission, Verdict verdict) {
        Answers substitutes = requireNonNull(verdict.substitutes());
        Assessment submitted = submission.assessment();
        if (!substitutes.subjects().equals(submitted.answers().subjects())) {
            throw new Refusal("", "The substitutes must be for the plant that applied");
        }
        if (verdict.alternativeProcess() == submitted.alternativeProcess()
                && AnswerListing.of(substitutes, submitted.codeVersion()).equals(AnswerListing.of(submitted))) {
            throw new Refusal(
                    "", "No value differs from the application. Change one, or accept the application as it is");
        }
        return substitutes;
    }
}
