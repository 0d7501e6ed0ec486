package io.headroom.persistence.qualification.application;

import static io.headroom.persistence.qualification.application.Status.APPROVED;
import static io.headroom.persistence.qualification.application.Status.DECIDED;
import static io.headroom.persistence.qualification.application.Status.DRAFT;
import static io.headroom.persistence.qualification.application.Status.RELEASED;
import static io.headroom.persistence.qualification.application.Status.SENT_BACK;
import static io.headroom.persistence.qualification.application.Status.SUBMITTED;
import static io.headroom.persistence.qualification.application.Status.WITHDRAWN;

import java.util.Set;

/**
 * Every way in which an application's status can change. Each constant lists the new status first, and then the
 * statuses that it can start from. docs/market.md draws this table.
 *
 * <p>The actions check the role, the stage and the deadline first, and give the user the reason for any refusal.
 */
@SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
public enum Transition {
    /** The applicant submits a version or corrects one, or the operator enters a unit that did not apply. */
    SUBMIT(SUBMITTED, DRAFT, WITHDRAWN, SUBMITTED, DECIDED, RELEASED, SENT_BACK, APPROVED),
    WITHDRAW(WITHDRAWN, SUBMITTED, DECIDED, RELEASED, SENT_BACK, APPROVED),
    /**
     * An operator decides the application. An approved decision is made again only to admit a unit late, or after a
     * pack is reissued.
     */
    DECIDE(DECIDED, SUBMITTED, SENT_BACK, DECIDED, RELEASED, APPROVED),
    /** A concern, a request for review, a ruling or a dispute calls for another decision. */
    REOPEN(SUBMITTED, DECIDED, RELEASED, APPROVED),
    /** A reply or a file came after an adverse decision that is not yet released. */
    SET_ASIDE(SUBMITTED, DECIDED),
    RELEASE(RELEASED, DECIDED),
    SEND_BACK(SENT_BACK, RELEASED),
    APPROVE(APPROVED, RELEASED);

    private final Status to;
    private final Set<Status> from;

    Transition(Status to, Status... from) {
        this.to = to;
        this.from = Set.of(from);
    }

    public boolean canStartAt(Status status) {
        return from.contains(status);
    }

    /**
     * Returns the new status. It throws if this transition cannot start from the given status: the calling action then
     * has a bug, and saves nothing.
     */
    Status from(Status status) {
        if (!canStartAt(status)) {
            throw new IllegalStateException("An application that is " + status + " cannot take the step " + this);
        }
        return to;
    }
}
