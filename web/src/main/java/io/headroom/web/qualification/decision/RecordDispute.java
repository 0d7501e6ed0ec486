package io.headroom.web.qualification.decision;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.decision.Dispute;
import io.headroom.persistence.qualification.decision.Disputes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.CaseGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/**
 * The operator records the outcome of a dispute, or a court order, about a released decision. The decision then stands,
 * or must be made again, or is replaced by an acceptance.
 */
@ApplicationScoped
class RecordDispute {
    private final CaseGate gate;
    private final Disputes disputes;
    private final DecideApplication decide;
    private final ReleaseDecisions release;
    private final MarketClock clock;
    private final AuditTrail audit;

    RecordDispute(
            CaseGate gate,
            Disputes disputes,
            DecideApplication decide,
            ReleaseDecisions release,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.disputes = disputes;
        this.decide = decide;
        this.release = release;
        this.clock = clock;
        this.audit = audit;
    }

    /** Whether the gate has closed. The offers are then fixed, so an outcome is recorded but changes nothing. */
    static boolean isTooLate(Application application, Instant now) {
        return application.auction().stage(now).hasReached(Stage.CLOSED);
    }

    /** Records the outcome, and returns a message that tells the operator what happens next. */
    @Transactional
    String run(Actor actor, long id, String revision, Dispute.Terms terms) {
        Application application = gate.lock(actor, Action.RECORD_DISPUTE, id);
        Conflict.unlessSame(
                revision,
                DecideApplication.revision(application),
                "The application changed while you had this page open, so nothing was saved. Check it, and save again");
        if (application.releasedDecision() == null) {
            throw new Refusal("", "There is no released decision to dispute");
        }
        Instant now = clock.now();
        if (terms.decidedOn().isAfter(IrishTime.day(now))) {
            throw new Refusal("date", "The date of the outcome cannot be in the future");
        }
        boolean changes = terms.result() != Dispute.Result.UPHELD;
        Dispute dispute = new Dispute(application, terms, changes && isTooLate(application, now), now, actor.name());
        disputes.persist(dispute);
        String source =
                terms.forum().label() + " of " + IrishTime.show(terms.decidedOn()) + " (" + terms.reference() + ")";
        String title = terms.forum().label() + " is recorded for " + application.title();
        audit.record(
                actor,
                Action.RECORD_DISPUTE,
                new Change(
                                RecordType.APPLICATION,
                                id,
                                source + " was recorded: " + terms.result().label()
                                        + (dispute.tooLate()
                                                ? ". It came after gate closure, and changed nothing here"
                                                : ""))
                        .because(terms.summary()),
                Notification.toCompany(application.marketUnit().company(), title, Links.decision(id)),
                Notification.toRole(Role.REGULATOR, title, Links.casePage(id)));

        if (dispute.tooLate()) {
            return "The gate has closed, so it changes nothing here.";
        }
        return changes ? carryOut(actor, application, terms, source) : "The decision stands.";
    }

    private String carryOut(Actor actor, Application application, Dispute.Terms terms, String source) {
        application.reopen();
        if (terms.result() == Dispute.Result.SET_ASIDE) {
            return "Now decide the application again.";
        }
        if (!decide.canAccept(application)) {
            return "The answers no longer fit the pack or the ruled duration, so they cannot be accepted as they are. Raise a concern, so that they can be corrected.";
        }
        // The outcome overrides any review and leaves the operator no choice, so accept and release at once.
        application.endReviews();
        decide.decide(
                actor,
                Action.RECORD_DISPUTE,
                application,
                Verdict.accept(source + " requires it. " + terms.summary())
                        .over(OverFindings.any(source + " requires it")));
        release.release(actor, Action.RECORD_DISPUTE, application.auction(), List.of(application));
        return "The application is accepted, and the unit can offer once the Regulatory Authorities approve that.";
    }
}
