package io.headroom.web.qualification.optout;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.registration.unit.MarketUnitGate;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * The regulator grants or refuses a unit's opt-out. After a refusal the unit can apply, or the operator can qualify it
 * without an application. A granted opt-out can still be refused, if that was a mistake.
 */
@ApplicationScoped
public class RuleOnOptOut {
    private final AuctionGate auctions;
    private final MarketUnitGate units;
    private final Companies companies;
    private final OptOuts optOuts;
    private final AuditTrail audit;

    RuleOnOptOut(AuctionGate auctions, MarketUnitGate units, Companies companies, OptOuts optOuts, AuditTrail audit) {
        this.auctions = auctions;
        this.units = units;
        this.companies = companies;
        this.optOuts = optOuts;
        this.audit = audit;
    }

    /** Records the ruling. The revision is the id of the opt-out that the regulator read. */
    @Transactional
    public void run(Actor actor, long auctionId, long unitId, String revision, boolean grants, String reasons) {
        Auction auction = auctions.share(actor, Action.RULE_ON_OPT_OUT, auctionId);
        MarketUnit unit = units.read(actor, Action.RULE_ON_OPT_OUT, unitId);
        companies.lock(unit.company());
        OptOut optOut = optOuts.of(auction, unit)
                .map(optOuts::lock)
                .orElseThrow(() -> new Refusal("", unit.code() + " is no longer opted out"));
        Conflict.unlessSame(
                revision,
                optOut.id(),
                "The opt-out was replaced while you had this page open, so nothing was saved. Read it again");
        if (grants && !optOut.isWaiting()) {
            throw new Refusal("", "The opt-out is already granted");
        }
        optOut.rule(
                grants,
                auctions.now(Action.RULE_ON_OPT_OUT, auction),
                actor.name(),
                Reasons.require(reasons, "the ruling"));
        String title =
                "The Regulatory Authorities have ruled on the opt-out of " + unit.name() + " from " + auction.name();
        audit.record(
                actor,
                Action.RULE_ON_OPT_OUT,
                new Change(RecordType.OPT_OUT, optOut.id(), grants ? "Granted the opt-out" : "Refused the opt-out")
                        .because(reasons),
                Notification.toCompany(unit.company(), title, Links.optOut(auctionId, unitId)),
                Notification.toRole(Role.OPERATOR, title, Links.absentUnits(auctionId)));
    }
}
