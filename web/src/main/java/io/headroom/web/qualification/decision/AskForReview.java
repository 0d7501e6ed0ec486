package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.ReviewRequest;
import io.headroom.persistence.qualification.decision.ReviewRequests;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.ApplicationNotifications;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.Optional;

/** An applicant asks for a review of a released decision, or waives the right to a review. */
@ApplicationScoped
public class AskForReview {
    private final ApplicationGate gate;
    private final ReviewRequests requests;
    private final MarketClock clock;
    private final AuditTrail audit;

    AskForReview(ApplicationGate gate, ReviewRequests requests, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.requests = requests;
        this.clock = clock;
        this.audit = audit;
    }

    /** Records the request. The revision is the id of the decision that the applicant read. */
    @Transactional
    public void run(Actor actor, long id, String revision, String grounds, boolean moreToCome) {
        Application application = lock(actor, id, revision);
        if (grounds.isBlank()) {
            throw new Refusal("reason", "Enter why you think that the decision is wrong");
        }
        ReviewRequest request = new ReviewRequest(
                requireNonNull(application.releasedDecision()), grounds, moreToCome, clock.now(), actor.name());
        requests.persist(request);
        application.reviewAsked(request);
        audit.record(
                actor,
                Action.ASK_FOR_REVIEW,
                new Change(RecordType.APPLICATION, id, "Asked for a review").because(grounds),
                ApplicationNotifications.toHandler(
                        application, "A review is asked for " + application.title(), Links.casePage(id)),
                Notification.toCompany(
                        application.marketUnit().company(),
                        "Your request for a review of " + application.title() + " was received",
                        Links.decision(id)));
    }

    /** Waives the review, so that the decision can become final without waiting for the review deadline. */
    @Transactional
    void waive(Actor actor, long id, String revision) {
        lock(actor, id, revision).waiveReview();
        audit.record(
                actor, Action.ASK_FOR_REVIEW, new Change(RecordType.APPLICATION, id, "Waived the right to a review"));
    }

    private Application lock(Actor actor, long id, String revision) {
        Application application = gate.lock(actor, Action.ASK_FOR_REVIEW, id);
        Decision released = Optional.ofNullable(application.releasedDecision()).orElseThrow(NotFoundException::new);
        Conflict.unlessSame(
                revision,
                released.id(),
                "Another decision was released while you had this page open. Read it below; your entries are kept");
        if (!application.mayAskForReview(clock.now())) {
            Instant deadline = application.reviewDeadline();
            throw new Refusal(
                    "",
                    application.awaitsReview()
                            ? "A review has already been asked for"
                            : deadline == null
                                    ? "This decision is no longer open to review"
                                    : "The time to ask for a review ended on " + IrishTime.show(deadline));
        }
        return application;
    }
}
