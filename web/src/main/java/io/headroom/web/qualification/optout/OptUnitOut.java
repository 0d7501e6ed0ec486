package io.headroom.web.qualification.optout;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;

/** A participant declares, with a reason, that a unit will take no part in an auction, or cancels that opt-out. */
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
        audit.record(
                actor,
                Action.OPT_OUT,
                new Change(RecordType.OPT_OUT, optOut.id(), "Opted out").because(reason),
                Notification.toRole(
                        Role.REGULATOR,
                        "An opt-out of " + unit.name() + " from " + auction.name() + " needs a ruling",
                        Links.absentUnits(auctionId)));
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

    /** Loads the unit and locks its company, so that an opt-out and a submission cannot happen at the same time. */
    private MarketUnit lock(Actor actor, long unitId) {
        MarketUnit unit = units.read(actor, Action.OPT_OUT, unitId);
        companies.lock(unit.company());
        return unit;
    }
}
