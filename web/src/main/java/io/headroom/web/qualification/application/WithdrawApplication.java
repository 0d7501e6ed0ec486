package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Transition;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** A participant withdraws a submitted application before the deadline, which closes any concerns about it. */
@ApplicationScoped
public class WithdrawApplication {
    private final ApplicationGate gate;
    private final AuditTrail audit;
    private final Concerns concerns;
    private final MarketClock clock;

    WithdrawApplication(ApplicationGate gate, AuditTrail audit, Concerns concerns, MarketClock clock) {
        this.gate = gate;
        this.audit = audit;
        this.concerns = concerns;
        this.clock = clock;
    }

    /** Withdraws the application. The revision is the number of the submitted version that the user saw. */
    @Transactional
    public void run(Actor actor, long id, String revision, String reason) {
        Application application = gate.lock(actor, Action.WITHDRAW_APPLICATION, id);
        if (!Transition.WITHDRAW.canStartAt(application.status())) {
            throw new Refusal("", "There is no submitted application to withdraw");
        }
        int number = requireNonNull(application.submission()).number();
        Conflict.unlessSame(
                revision,
                number,
                "Version " + number
                        + " was submitted while you had this page open. Check that you still want to withdraw");
        concerns.close(List.of(application), clock.now());
        application.withdraw();
        audit.record(
                actor,
                Action.WITHDRAW_APPLICATION,
                new Change(RecordType.APPLICATION, id, "Withdrew version " + number)
                        .because(reason.isEmpty() ? null : reason));
    }
}
