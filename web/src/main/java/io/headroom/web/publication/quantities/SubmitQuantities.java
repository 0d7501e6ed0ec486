package io.headroom.web.publication.quantities;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.publication.quantities.Determination;
import io.headroom.persistence.publication.quantities.Determinations;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.calculation.ConstraintsOutput;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

@ApplicationScoped
public class SubmitQuantities {
    private final AuctionGate gate;
    private final Standings standings;
    private final Determinations determinations;
    private final MarketClock clock;
    private final AuditTrail audit;

    SubmitQuantities(
            AuctionGate gate, Standings standings, Determinations determinations, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.standings = standings;
        this.determinations = determinations;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public void run(Actor actor, long auctionId, String revision) {
        Auction auction = gate.lock(actor, Action.SUBMIT_QUANTITIES, auctionId);
        Standing standing = standings.of(auction);
        Conflict.unlessSame(
                revision,
                standing.revision(),
                "The quantities changed while you had this page open, so nothing was submitted. Check them again");
        Refusal.ifAny(standing.faults());
        if (!standing.hasAreas()) {
            throw new Refusal("", "This auction has no areas, so there are no quantities to submit");
        }
        if (standing.isSubmitted()) {
            throw new Refusal("", "These quantities have already been submitted");
        }
        int number = standing.submitted() == null ? 1 : standing.submitted().number() + 1;
        determinations.persist(new Determination(
                auctionId,
                number,
                clock.now(),
                actor.name(),
                standing.basis(),
                Json.write(new ConstraintsOutput(auction.codeVersion(), standing.quantities()).json())));
        audit.record(
                actor,
                Action.SUBMIT_QUANTITIES,
                new Change(RecordType.AUCTION, auctionId, "Submitted the constraint quantities: version " + number)
                        .seenOnlyBy(Audience.STAFF),
                Notification.toRole(
                        Role.REGULATOR,
                        "The constraint quantities of " + auction.name() + " are submitted",
                        Links.quantities(auctionId)));
    }
}
