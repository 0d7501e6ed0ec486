package io.headroom.web.clearing.results;

import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationNotifications;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The operator releases a run's provisional results to the participants, and to the regulator for approval. */
@ApplicationScoped
public class ReleaseResults {
    private final ResultsGate gate;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final Applications applications;
    private final AuctionGate auctions;

    ReleaseResults(
            ResultsGate gate, MarketClock clock, AuditTrail audit, Applications applications, AuctionGate auctions) {
        this.gate = gate;
        this.clock = clock;
        this.audit = audit;
        this.applications = applications;
        this.auctions = auctions;
    }

    /** Shows every participant its own provisional results at the same moment. */
    @Transactional
    public void run(Actor actor, long auctionId, int number) {
        gate.checked(actor, gate.lock(actor, Action.RELEASE_RESULTS, auctionId, number))
                .run()
                .release(clock.now(), actor.name());
        Auction auction = auctions.read(actor, auctionId);
        String title = "The provisional results of " + auction.name() + " are released";
        audit.record(
                actor,
                Action.RELEASE_RESULTS,
                new Change(RecordType.AUCTION, auctionId, "Released the provisional results of run " + number),
                ApplicationNotifications.toApplicants(applications.live(auction), title, Links.ownResults(auctionId)),
                Notification.toRole(Role.REGULATOR, title, Links.run(auctionId, number)));
    }
}
