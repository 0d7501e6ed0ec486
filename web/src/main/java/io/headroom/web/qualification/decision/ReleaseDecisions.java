package io.headroom.web.qualification.decision;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.qualification.application.Decisions;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationNotifications;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.registration.plant.RuleOnRegistration;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.holiday.WorkingDays;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The operator releases an auction's provisional decisions to the applicants. This closes the concerns, and starts the
 * time in which an applicant can ask for a review.
 */
@ApplicationScoped
public class ReleaseDecisions {
    /** The shortest time that an applicant has to ask for a review [A18]. */
    private static final int WORKING_DAYS_FOR_REVIEW = 5;

    private final AuctionGate gate;
    private final Applications applications;
    private final Assessor assessor;
    private final Decisions decisions;
    private final Concerns concerns;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final RuleOnRegistration registrations;
    private final WorkingDays workingDays;

    ReleaseDecisions(
            AuctionGate gate,
            Applications applications,
            Assessor assessor,
            Decisions decisions,
            Concerns concerns,
            MarketClock clock,
            AuditTrail audit,
            RuleOnRegistration registrations,
            WorkingDays workingDays) {
        this.gate = gate;
        this.applications = applications;
        this.assessor = assessor;
        this.decisions = decisions;
        this.concerns = concerns;
        this.clock = clock;
        this.audit = audit;
        this.registrations = registrations;
        this.workingDays = workingDays;
    }

    /** Shows every applicant its decision at the same moment. */
    @Transactional
    public void run(Actor actor, long auctionId, String revision) {
        Auction auction = gate.lock(actor, Action.RELEASE_DECISIONS, auctionId);
        DecisionBatch batch = DecisionBatch.of(applications.live(auction), assessor);
        Conflict.unlessSame(
                revision,
                batch.revision(),
                "A decision changed while you had this page open, so nothing was released. Check the list again");
        Refusal.ifAny(
                batch.beforeRelease().stream().map(work -> new Fault("", work)).toList());
        List<Application> unreleased = batch.unreleased();
        if (unreleased.isEmpty() && auction.decisionsReleasedAt() != null) {
            throw new Refusal("", "Every decision has already been released");
        }
        release(actor, Action.RELEASE_DECISIONS, auction, unreleased);
    }

    /**
     * Releases the decisions on these applications. The caller must hold the lock on each application, or on the whole
     * auction.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void release(Actor actor, Action action, Auction auction, List<Application> decided) {
        Instant now = clock.now();
        Instant reviewBy = Collections.max(List.of(
                auction.timetable().at(Milestone.REVIEWS_CLOSE),
                workingDays.after(now, WORKING_DAYS_FOR_REVIEW).plusSeconds(59).truncatedTo(ChronoUnit.MINUTES)));
        List<Change> changes = new ArrayList<>();
        for (Application application : decided) {
            Decision decision = requireNonNull(application.decision());
            // A decision made on review cannot itself be reviewed. Nor can a final rejection once the gate has closed,
            // since no review could then lift it.
            boolean reviewable = !decision.onReview()
                    && !(application.isFinallyRejected() && auction.stage(now).hasReached(Stage.CLOSED));
            decisions.release(application, now, actor.name(), reviewable ? reviewBy : null);
            changes.add(new Change(
                    RecordType.APPLICATION,
                    application.id(),
                    decision.onReview() ? "Released the decision on the review" : "Released the provisional decision"));
        }
        audit.recordEach(actor, action, changes);
        registrations.byRelease(
                actor,
                action,
                decided.stream()
                        .flatMap(application -> application.assessmentForOwner().stream())
                        .map(Assessment::answers)
                        .toList());
        concerns.close(decided, now);
        concerns.resolve(decided.stream()
                .filter(application ->
                        !requireNonNull(application.decision()).outcome().needsGrounds())
                .toList());
        auction.decisionsReleased(now);
        audit.record(
                actor,
                action,
                new Change(
                        RecordType.AUCTION,
                        auction.id(),
                        "Released " + Formats.of(decided.size(), "provisional decision")),
                ApplicationNotifications.toApplicants(
                        decided,
                        "You have a provisional decision to read in " + auction.name(),
                        Links.ownApplications(auction.id())),
                Notification.toRole(
                        Role.REGULATOR,
                        "Provisional decisions in " + auction.name() + " are released",
                        Links.queue(auction.id())));
    }
}
