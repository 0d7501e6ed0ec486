package io.headroom.web.qualification.decision;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Decisions;
import io.headroom.persistence.qualification.application.Transition;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.ApplicationNotifications;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The regulator sends a released decision back to the System Operators, with a reason, to be made again. */
@ApplicationScoped
class SendBackDecision {
    private final ApplicationGate gate;
    private final Decisions decisions;
    private final MarketClock clock;
    private final AuditTrail audit;

    SendBackDecision(ApplicationGate gate, Decisions decisions, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.decisions = decisions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Sends the decision back. The applicant still sees the provisional decision until the next one is released. */
    @Transactional
    void run(Actor actor, long id, String revision, String reason) {
        Application application = gate.lock(actor, Action.SEND_BACK_DECISION, id);
        Conflict.unlessSame(revision, DecideApplication.revision(application), DecideApplication.CHANGED);
        if (!Transition.SEND_BACK.canStartAt(application.status())) {
            throw new Refusal("", "Only a released decision can be sent back");
        }
        decisions.sendBack(
                application, clock.now(), actor.name(), Reasons.require(reason, "sending the decision back"));
        audit.record(
                actor,
                Action.SEND_BACK_DECISION,
                new Change(RecordType.APPLICATION, id, "Sent the decision back")
                        .because(reason)
                        .seenOnlyBy(Audience.STAFF),
                ApplicationNotifications.toHandler(
                        application, "The decision on " + application.title() + " was sent back", Links.casePage(id)));
    }
}
