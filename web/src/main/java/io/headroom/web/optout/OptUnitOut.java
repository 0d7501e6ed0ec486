package io.headroom.web.optout;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.application.OptOut;
import io.headroom.persistence.application.OptOuts;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.persistence.company.Companies;
import io.headroom.persistence.unit.MarketUnit;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.audit.AuditTrail;
import io.headroom.web.form.Reasons;
import io.headroom.web.unit.MarketUnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;

@ApplicationScoped
public class OptUnitOut {
    private final AuctionGate auctions;
    private final MarketUnitGate units;
    private final Companies companies;
    private final Applications applications;
    private final OptOuts optOuts;
    private final AuditTrail audit;

    OptUnitOut(
            AuctionGate auctions,
            MarketUnitGate units,
            Companies companies,
            Applications applications,
            OptOuts optOuts,
            AuditTrail audit) {
        this.auctions = auctions;
        this.units = units;
        this.companies = companies;
        this.applications = applications;
        this.optOuts = optOuts;
        this.audit = audit;
    }

    @Transactional
    public void run(Actor actor, long auctionId, long unitId, String reason) {
        Auction auction = auctions.share(actor, Action.OPT_OUT, auctionId);
        MarketUnit unit = lock(actor, unitId);
        Instant now = auctions.now(Action.OPT_OUT, auction);
        if (unit.units().isEmpty()) {
            throw new Refusal("", unit.code() + " has been combined or separated since you opened that page");
        }
        if (applications
                .of(auction, unit)
                .filter(application -> application.status().isLive())
                .isPresent()) {
            throw new Refusal("", unit.code() + " has a submitted application. Withdraw it first");
        }
        if (optOuts.of(auction, unit).isPresent()) {
            throw new Refusal("", unit.code() + " has already opted out");
        }
        OptOut optOut = new OptOut(auction, unit, Reasons.require(reason, "opting out"), now, actor.name());
        optOuts.persist(optOut);
        audit.record(actor, Action.OPT_OUT, new Change(RecordType.OPT_OUT, optOut.id(), "Opted out").because(reason));
    }

    @Transactional
    public void cancel(Actor actor, long auctionId, long unitId) {
        Auction auction = auctions.share(actor, Action.OPT_OUT, auctionId);
        end(actor, Action.OPT_OUT, auction, lock(actor, unitId), auctions.now(Action.OPT_OUT, auction));
    }

    /** Ends the unit's opt-out, if it has one. The caller holds or shares the company's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void end(Actor actor, Action action, Auction auction, MarketUnit unit, Instant now) {
        optOuts.of(auction, unit).ifPresent(optOut -> {
            optOut.end(now);
            audit.record(actor, action, new Change(RecordType.OPT_OUT, optOut.id(), "Ended the opt-out"));
        });
    }

    /** The company's lock orders this with a submission. */
    private MarketUnit lock(Actor actor, long unitId) {
        MarketUnit unit = units.read(actor, Action.OPT_OUT, unitId);
        companies.lock(unit.company());
        return unit;
    }
}
