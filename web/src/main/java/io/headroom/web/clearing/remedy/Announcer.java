package io.headroom.web.clearing.remedy;

import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Intervention;
import io.headroom.persistence.setup.auction.Interventions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.IrishTime;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;

/** Records an intervention, publishes its reason, and tells the market. */
@ApplicationScoped
class Announcer {
    private final Interventions interventions;
    private final AuditTrail audit;

    Announcer(Interventions interventions, AuditTrail audit) {
        this.interventions = interventions;
        this.audit = audit;
    }

    void announce(Actor actor, Action action, Auction auction, Intervention.Kind kind, Instant now, String reason) {
        interventions.persist(new Intervention(auction.id(), kind, now, reason));

        String name = auction.typeAndYear();
        String title = switch (kind) {
            case SUSPENDED -> name + " is suspended";
            case RESUMED -> name + " has resumed. Check its dates";
            case REOPENED ->
                "The gate of " + name + " is open again, until " + IrishTime.show(auction.gateClosure())
                        + ". Check your offers";
            case CANCELLED -> name + " is cancelled";
        };
        audit.record(
                actor,
                action,
                new Change(RecordType.AUCTION, auction.id(), kind.label()).because(reason),
                Notification.toMarket(title, Links.auction(auction.id())));
    }
}
