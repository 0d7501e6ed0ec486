package io.headroom.web.setup.auction;

import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.OffersUnsealed;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.List;

/**
 * Stands between staff and an auction's inputs once a run has unsealed the offers. {@link AuctionGate} calls it for
 * every action that could change an input, so no form has to remember it.
 */
@ApplicationScoped
class UnsealedChanges {
    private final AuditTrail audit;
    private final TransactionSynchronizationRegistry transaction;

    UnsealedChanges(AuditTrail audit, TransactionSynchronizationRegistry transaction) {
        this.audit = audit;
        this.transaction = transaction;
    }

    /** Tells the monitor in the change's own transaction, so a change that is refused tells nobody. */
    void confirmAndReport(Actor actor, Action action, Auction auction) {
        if (!actor.confirmedUnsealed()) {
            throw new OffersUnsealed(
                    "This could change the outcome of " + auction.name() + ", whose offers a run has unsealed");
        }

        // An action on many applications passes the gate once for each.
        List<Object> reported = List.of(UnsealedChanges.class, auction.id());
        if (transaction.getResource(reported) == null) {
            transaction.putResource(reported, true);
            audit.record(
                    actor,
                    action,
                    new Change(
                                    RecordType.AUCTION,
                                    auction.id(),
                                    "Confirmed that the offers are unsealed, and went on to "
                                            + action.verb().replace("preview or ", ""))
                            .seenOnlyBy(Audience.STAFF),
                    Notification.toRole(
                            Role.MONITOR,
                            "An input of " + auction.name() + " was changed after its offers were unsealed",
                            Links.auction(auction.id())));
        }
    }
}
