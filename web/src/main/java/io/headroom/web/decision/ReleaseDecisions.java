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
public class ReleaseDecisions {
    private final AuctionGate gate;
    private final Applications applications;
    private final Assessor assessor;
    private final Decisions decisions;
    private final MarketClock clock;
    private final AuditTrail audit;

    ReleaseDecisions(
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

    /** Shows every applicant its decision at the same moment. */
    @Transactional
    public void run(Actor actor, long auctionId, String revision) {
        Auction auction = gate.lock(actor, Action.RELEASE_DECISIONS, auctionId);
        Docket docket = Docket.of(applications.live(auction), assessor);
        Conflict.unlessSame(
                revision,
                docket.revision(),
                "A decision changed while you had this page open, so nothing was released. Check the list again");
        Refusal.ifAny(
                docket.beforeRelease().stream().map(work -> new Fault("", work)).toList());
        List<Application> unreleased = docket.unreleased();
        if (unreleased.isEmpty() && auction.decisionsReleasedAt() != null) {
            throw new Refusal("", "Every decision has already been released");
        }
        Instant now = clock.now();
        for (Application application : unreleased) {
            decisions.step(application, Status.RELEASED, now, actor.name(), null);
            audit.record(
                    actor,
                    Action.RELEASE_DECISIONS,
                    new Change(RecordType.APPLICATION, application.id(), "Released the provisional decision"));
        }
        auction.decisionsReleased(now);
        audit.record(
                actor,
                Action.RELEASE_DECISIONS,
                new Change(
                        RecordType.AUCTION,
                        auctionId,
                        "Released " + Formats.of(unreleased.size(), "provisional decision")));
    }
}
