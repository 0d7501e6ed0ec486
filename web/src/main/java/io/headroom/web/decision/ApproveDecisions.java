package io.headroom.web.decision;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.application.Decisions;
import io.headroom.persistence.application.Status;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.application.Assessor;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.audit.AuditTrail;
import io.headroom.web.form.Conflict;
import io.headroom.web.page.Formats;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

@ApplicationScoped
public class ApproveDecisions {
    private final AuctionGate gate;
    private final Applications applications;
    private final Assessor assessor;
    private final Decisions decisions;
    private final MarketClock clock;
    private final AuditTrail audit;

    ApproveDecisions(
            AuctionGate gate,
            Applications applications,
            Assessor assessor,
            Decisions decisions,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.applications = applications;
        this.assessor = assessor;
        this.decisions = decisions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Makes every released decision final. */
    @Transactional
    public void run(Actor actor, long auctionId, String revision) {
        Auction auction = gate.lock(actor, Action.APPROVE_DECISIONS, auctionId);
        Docket docket = Docket.of(applications.live(auction), assessor);
        Conflict.unlessSame(
                revision,
                docket.revision(),
                "A decision changed while you had this page open, so nothing was approved. Check the list again");
        Refusal.ifAny(docket.beforeApproval().stream()
                .map(work -> new Fault("", work))
                .toList());
        List<Application> released = docket.released();
        if (released.isEmpty() && auction.decisionsApprovedAt() != null) {
            throw new Refusal("", "Every decision has already been approved");
        }
        Instant now = clock.now();
        for (Application application : released) {
            DecideApplication.refuseAdmissionAfterGate(application, now);
            decisions.step(application, Status.APPROVED, now, actor.name(), null);
            audit.record(
                    actor,
                    Action.APPROVE_DECISIONS,
                    new Change(RecordType.APPLICATION, application.id(), "Approved the decision as final"));
        }
        auction.decisionsApproved(now);
        audit.record(
                actor,
                Action.APPROVE_DECISIONS,
                new Change(RecordType.AUCTION, auctionId, "Approved " + Formats.of(released.size(), "final decision")));
    }
}
