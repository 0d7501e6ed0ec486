package io.headroom.web.delivery.correction;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.qualification.decision.Dispute;
import io.headroom.persistence.qualification.decision.Disputes;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.clearing.results.RuleOnResults;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.decision.DecideApplication;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;

/**
 * The regulator sets aside a final qualification decision, until the auction's results are approved. The operator must
 * decide again, and the auction cannot be run until the new decision is final. Any results that are waiting are sent back.
 */
@ApplicationScoped
public class SetAsideDecision {
    private final ApplicationGate gate;
    private final AuctionGate auctions;
    private final Applications applications;
    private final Disputes disputes;
    private final RuleOnResults results;
    private final MarketClock clock;
    private final AuditTrail audit;

    SetAsideDecision(
            ApplicationGate gate,
            AuctionGate auctions,
            Applications applications,
            Disputes disputes,
            RuleOnResults results,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.auctions = auctions;
        this.applications = applications;
        this.disputes = disputes;
        this.results = results;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public void run(Actor actor, long id, String revision, String reasons) {
        Application application = gate.read(actor, id);
        Auction auction = auctions.lock(
                actor, Action.SET_ASIDE_DECISION, application.auction().id());
        applications.lock(application);
        Conflict.unlessSame(
                revision,
                DecideApplication.revision(application),
                "The application changed while you had this page open, so nothing was saved. Read it again");
        Instant now = clock.now();
        Stage stage = auction.stage(now);
        if (application.status() != Status.APPROVED) {
            throw new Refusal("", "Only a final decision can be set aside");
        }
        if (application.isFinallyRejected() && stage.hasReached(Stage.CLOSED)) {
            throw new Refusal(
                    "",
                    "The unit could not offer, so it cannot be admitted after gate closure. Its rejection must stand");
        }
        Reasons.require(reasons, "setting the decision aside");
        if (stage.hasReached(Stage.RUN)) {
            results.sendBack(
                    actor,
                    auction.id(),
                    requireNonNull(auction.run()).number(),
                    "The decision on " + application.marketUnit().code() + " was set aside",
                    "A final qualification decision was set aside, and had to be made again.");
        }
        disputes.persist(new Dispute(
                application,
                new Dispute.Terms(
                        Dispute.Forum.REGULATOR,
                        "on the final decision",
                        IrishTime.day(now),
                        Dispute.Result.SET_ASIDE,
                        reasons),
                false,
                now,
                actor.name()));
        application.reopen();
        String title = "The final decision on " + application.title() + " has been set aside";
        audit.record(
                actor,
                Action.SET_ASIDE_DECISION,
                new Change(RecordType.APPLICATION, id, "Set aside the final decision").because(reasons),
                Notification.toCompany(application.marketUnit().company(), title, Links.decision(id)),
                Notification.toRole(Role.OPERATOR, title, Links.casePage(id)));
    }
}
