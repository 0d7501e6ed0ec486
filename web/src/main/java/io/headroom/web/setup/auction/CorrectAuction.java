package io.headroom.web.setup.auction;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The regulator changes an auction's Capacity Year, type or Code version before the auction is announced. */
@ApplicationScoped
class CorrectAuction {
    private final Auctions auctions;
    private final AuctionGate gate;
    private final AuditTrail audit;

    CorrectAuction(Auctions auctions, AuctionGate gate, AuditTrail audit) {
        this.auctions = auctions;
        this.gate = gate;
        this.audit = audit;
    }

    @Transactional
    void run(Actor actor, long id, String revision, AuctionDetails details) {
        Auction auction = gate.lock(actor, Action.CORRECT_AUCTION, id);
        Conflict.unlessSame(revision, AuctionDetails.of(auction), Conflict.WHILE_EDITING);
        Refusal.ifAny(details.faults(auctions, auction));
        Refusal.ifAny(TimetableRules.faults(
                        details.capacityYear(), auction.timetable().dates())
                .stream()
                .map(fault -> new Fault("capacityYear", fault.message()))
                .toList());
        auction.describe(details.capacityYear(), details.yearsAhead(), details.codeVersion());
        audit.record(
                actor,
                Action.CORRECT_AUCTION,
                new Change(RecordType.AUCTION, id, "Changed to " + details.describe()).seenOnlyBy(Audience.STAFF));
    }
}
