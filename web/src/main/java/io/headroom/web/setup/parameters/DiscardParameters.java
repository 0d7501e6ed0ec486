package io.headroom.web.setup.parameters;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSet;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * The regulator discards an unpublished amendment to an auction's parameters. The draft of the first version cannot be
 * discarded.
 */
@ApplicationScoped
class DiscardParameters {
    private final AuctionGate gate;
    private final ParameterSets parameterSets;
    private final ParameterDrafts drafts;
    private final AuditTrail audit;

    DiscardParameters(AuctionGate gate, ParameterSets parameterSets, ParameterDrafts drafts, AuditTrail audit) {
        this.gate = gate;
        this.parameterSets = parameterSets;
        this.drafts = drafts;
        this.audit = audit;
    }

    @Transactional
    void run(Actor actor, long auctionId, String revision) {
        Auction auction = gate.lock(actor, Action.EDIT_PARAMETERS, auctionId);
        Conflict.unlessSame(
                revision,
                drafts.revision(auction),
                "The draft changed while you had it open. Check it again before you discard it");
        ParameterSet draft = parameterSets
                .draft(auction.id())
                .filter(set -> set.number() > 1)
                .orElseThrow(() -> new Refusal("", "There is no amendment to discard"));
        parameterSets.delete(draft);
        audit.record(
                actor,
                Action.EDIT_PARAMETERS,
                new Change(RecordType.AUCTION, auctionId, "Discarded the draft of version " + draft.number())
                        .seenOnlyBy(Audience.STAFF));
    }
}
