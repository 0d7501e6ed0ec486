package io.headroom.web.decision;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Decisions;
import io.headroom.persistence.application.Status;
import io.headroom.persistence.audit.Audience;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.application.ApplicationGate;
import io.headroom.web.audit.AuditTrail;
import io.headroom.web.form.Conflict;
import io.headroom.web.form.Reasons;
import io.headroom.web.inbox.Notify;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

@ApplicationScoped
class SendBackDecision {
    private final ApplicationGate gate;
    private final Decisions decisions;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final Notify notify;

    SendBackDecision(ApplicationGate gate, Decisions decisions, MarketClock clock, AuditTrail audit, Notify notify) {
        this.gate = gate;
        this.decisions = decisions;
        this.clock = clock;
        this.audit = audit;
        this.notify = notify;
    }

    /** The applicant goes on seeing the provisional decision until the next is released. */
    @Transactional
    void run(Actor actor, long id, String revision, String reason) {
        Application application = gate.lock(actor, Action.SEND_BACK_DECISION, id);
        Conflict.unlessSame(revision, DecideApplication.revision(application), DecideApplication.CHANGED);
        if (application.status() != Status.RELEASED) {
            throw new Refusal("", "Only a released decision can be sent back");
        }
        notify.handler(application, "The decision on " + Notify.nameOf(application) + " was sent back", "/queue/" + id);
        decisions.sendBack(
                application, clock.now(), actor.name(), Reasons.require(reason, "sending the decision back"));
        audit.record(
                actor,
                Action.SEND_BACK_DECISION,
                new Change(RecordType.APPLICATION, id, "Sent the decision back")
                        .because(reason)
                        .seenOnlyBy(Audience.STAFF));
    }
}
