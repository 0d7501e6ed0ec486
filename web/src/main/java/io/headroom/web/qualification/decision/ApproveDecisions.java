package io.headroom.web.qualification.decision;

import io.headroom.core.derating.Size;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decisions;
import io.headroom.persistence.registration.unit.PlantId;
import io.headroom.persistence.setup.auction.Auction;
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
import io.headroom.web.qualification.application.LapseExceptions;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The regulator approves an auction's released qualification decisions, which makes them final. */
@ApplicationScoped
public class ApproveDecisions {
    private final AuctionGate gate;
    private final Applications applications;
    private final Assessor assessor;
    private final Decisions decisions;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final PlantRegister register;
    private final LapseExceptions lapse;

    ApproveDecisions(
            AuctionGate gate,
            Applications applications,
            Assessor assessor,
            Decisions decisions,
            MarketClock clock,
            AuditTrail audit,
            PlantRegister register,
            LapseExceptions lapse) {
        this.gate = gate;
        this.applications = applications;
        this.assessor = assessor;
        this.decisions = decisions;
        this.clock = clock;
        this.audit = audit;
        this.register = register;
        this.lapse = lapse;
    }

    /** Makes final every released decision that can no longer be challenged by a review. */
    @Transactional
    public void run(Actor actor, long auctionId, String revision) {
        Auction auction = gate.lock(actor, Action.APPROVE_DECISIONS, auctionId);
        DecisionBatch batch = DecisionBatch.of(applications.live(auction), assessor);
        Instant now = clock.now();
        Conflict.unlessSame(
                revision,
                batch.approvalRevision(now),
                "A decision changed while you had this page open, so nothing was approved. Check the list again");
        Refusal.ifAny(batch.beforeApproval(now).stream()
                .map(work -> new Fault("", work))
                .toList());
        List<Application> released = batch.approvable(now);
        if (released.isEmpty() && auction.decisionsApprovedAt() != null) {
            throw new Refusal("", "Every decision has already been approved");
        }
        Map<PlantId, Size> existing = new LinkedHashMap<>();
        for (Application application : released) {
            DecideApplication.refuseAdmissionAfterGate(application, now);
            decisions.approve(application, now, actor.name());
            application.qualified().map(Assessment::answers).ifPresent(answers -> {
                answers.all().forEach(answer -> existing.put(answer.subject().plant(), answer.existing()));
                lapse.run(actor, Action.APPROVE_DECISIONS, application, answers);
            });
        }
        register.decided(actor, existing, auction.name());
        audit.recordEach(
                actor,
                Action.APPROVE_DECISIONS,
                released.stream()
                        .map(application ->
                                new Change(RecordType.APPLICATION, application.id(), "Approved the decision as final"))
                        .toList());
        auction.decisionsApproved(now);
        audit.record(
                actor,
                Action.APPROVE_DECISIONS,
                new Change(RecordType.AUCTION, auctionId, "Approved " + Formats.of(released.size(), "final decision")),
                ApplicationNotifications.toApplicants(
                        released, "You have a final decision in " + auction.name(), Links.ownApplications(auctionId)),
                Notification.toRole(
                        Role.OPERATOR,
                        "Final decisions in " + auction.name() + " are approved",
                        Links.queue(auctionId)));
    }
}
