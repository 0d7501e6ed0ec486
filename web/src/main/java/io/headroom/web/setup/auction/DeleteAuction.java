package io.headroom.web.setup.auction;

import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The regulator deletes an auction that was never announced, with its draft parameters, timetable and areas. */
@ApplicationScoped
class DeleteAuction {
    private final AuctionGate gate;
    private final Auctions auctions;
    private final ParameterSets parameterSets;
    private final AuditTrail audit;

    DeleteAuction(AuctionGate gate, Auctions auctions, ParameterSets parameterSets, AuditTrail audit) {
        this.gate = gate;
        this.auctions = auctions;
        this.parameterSets = parameterSets;
        this.audit = audit;
    }

    /** Deletes the auction, and returns its name. */
    @Transactional
    String run(Actor actor, long id) {
        Auction auction = gate.lock(actor, Action.DELETE_AUCTION, id);
        String name = auction.name();

        audit.record(
                actor,
                Action.DELETE_AUCTION,
                new Change(RecordType.AUCTION, id, "Deleted " + name + ", which was never announced")
                        .seenOnlyBy(Audience.STAFF));
        parameterSets.draft(id).ifPresent(parameterSets::delete);
        auctions.deleteUnannounced(auction);
        return name;
    }
}
