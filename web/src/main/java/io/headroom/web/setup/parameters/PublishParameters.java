package io.headroom.web.setup.parameters;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSet;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.auction.PublicReason;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * The regulator publishes the draft of an auction's parameters as a numbered version, once every section is valid. The
 * version takes effect through the System Operators' next pack.
 */
@ApplicationScoped
public class PublishParameters {
    private final AuctionGate gate;
    private final ParameterSets parameterSets;
    private final ParameterDrafts drafts;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final ConfirmDemandCurve demandCurve;

    PublishParameters(
            AuctionGate gate,
            ParameterSets parameterSets,
            ParameterDrafts drafts,
            MarketClock clock,
            AuditTrail audit,
            ConfirmDemandCurve demandCurve) {
        this.gate = gate;
        this.parameterSets = parameterSets;
        this.drafts = drafts;
        this.clock = clock;
        this.audit = audit;
        this.demandCurve = demandCurve;
    }

    /** Freezes the draft, and returns its version number. Each version after the first needs a reason. */
    @Transactional
    public int run(Actor actor, long auctionId, String revision, String reason) {
        Auction auction = gate.lock(actor, Action.PUBLISH_PARAMETERS, auctionId);
        PublicReason.checkAfterRun(auction, reason);
        Conflict.unlessSame(
                revision,
                drafts.revision(auction),
                "The draft changed while you had it open, so nothing was published. Check it again below");
        ParameterSet draft = parameterSets
                .draft(auction.id())
                .filter(set -> set.number() == 1 || !drafts.differences(auction).isEmpty())
                .orElseThrow(() -> new Refusal("", "Nothing has changed since the last published version"));
        Parameters values = draft.values();
        Refusal.ifAny(Section.under(auction.codeVersion()).stream()
                .flatMap(section -> section.faults(auction.codeVersion(), values).stream()
                        .map(fault -> new Fault(fault.clause(), section.slug(), fault.message())))
                .toList());
        String why = draft.number() == 1 ? null : Reasons.require(reason, "the amendment");
        if (parameterSets
                .latest(auctionId)
                .filter(last -> Section.DEMAND_CURVE
                        .revision(parameterSets.values(last))
                        .equals(Section.DEMAND_CURVE.revision(values)))
                .isEmpty()) {
            demandCurve.record(auction);
        }
        draft.publish(clock.now(), why);
        auction.published(draft);
        audit.record(
                actor,
                Action.PUBLISH_PARAMETERS,
                new Change(RecordType.AUCTION, auctionId, "Published the parameters: version " + draft.number())
                        .because(why));
        return draft.number();
    }
}
