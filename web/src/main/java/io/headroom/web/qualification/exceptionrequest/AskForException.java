package io.headroom.web.qualification.exceptionrequest;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequest;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequests;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;

/** A participant asks the regulator for an exception: a unit-specific price cap or a multi-year duration. */
@ApplicationScoped
public class AskForException {
    private final ApplicationGate gate;
    private final ExceptionFiles files;
    private final ExceptionRequests requests;
    private final MarketClock clock;
    private final AuditTrail audit;

    AskForException(
            ApplicationGate gate,
            ExceptionFiles files,
            ExceptionRequests requests,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.files = files;
        this.requests = requests;
        this.clock = clock;
        this.audit = audit;
    }

    /** Records the request, which replaces any request of the same kind that is still waiting for a ruling. */
    @Transactional
    public void run(Actor actor, long id, ExceptionKind kind, String revision, BigDecimal amount, String reasons) {
        Application application = gate.lock(actor, Action.ASK_FOR_EXCEPTION, id);
        ExceptionFile file = files.of(application, kind);
        Conflict.unlessSame(
                revision,
                file.revision(),
                "A request, a ruling or a new version of the application came while you had this page open, so nothing was sent. Read it below; your entries are kept");
        if (!kind.hasAmount()) {
            throw new Refusal("", "An exemption is for the Regulatory Authorities alone to give");
        }
        file.check(amount);
        requests.persist(new ExceptionRequest(
                application, kind, amount, Reasons.require(reasons, "the request"), clock.now(), actor.name()));
        // The operator can read the history, so leave out the amount and the reasons. They reveal the unit's costs, and
        // are meant for the regulator.
        audit.record(
                actor,
                Action.ASK_FOR_EXCEPTION,
                new Change(RecordType.APPLICATION, id, "Asked the Regulatory Authorities for an exception"),
                Notification.toRole(Role.REGULATOR, "An exception is asked for " + application.title(), file.path()));
    }
}
