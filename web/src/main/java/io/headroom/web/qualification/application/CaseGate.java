package io.headroom.web.qualification.application;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;

/**
 * Loads and locks an application for an operator who is to raise a concern, decide it or record a dispute. It refuses a
 * withdrawn application, and an operator whose own decision is under review.
 */
@ApplicationScoped
public class CaseGate {
    private final ApplicationGate gate;
    private final Assessor assessor;

    CaseGate(ApplicationGate gate, Assessor assessor) {
        this.gate = gate;
        this.assessor = assessor;
    }

    public Application lock(Actor actor, Action action, long id) {
        Application application = gate.lock(actor, action, id);
        if (!application.status().isLive()) {
            throw new Refusal("", "The application has been withdrawn");
        }
        refuseIfBarred(actor, application);
        return application;
    }

    public static void refuseIfBarred(Actor actor, Application application) {
        if (application.bars(actor.subject())) {
            throw new Refusal(
                    "",
                    "You made the decision that is under review, so another operator must handle and decide the review");
        }
    }

    /**
     * Whether the decision can no longer be changed. An approved decision can be made again only to admit a rejected
     * unit late, or if a reissued pack would change its figures.
     */
    public boolean isSettled(Application application) {
        return application.status() == Status.APPROVED
                && application.qualified().isPresent()
                && assessor.reissueEffectForStaff(application).isEmpty();
    }

    public void refuseIfSettled(Application application) {
        if (isSettled(application)) {
            throw new Refusal("", "The decision is final, and no reissued pack changes its figures");
        }
    }
}
