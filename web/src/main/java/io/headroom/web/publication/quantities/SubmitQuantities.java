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

/** The operator submits an auction's constraint quantities to the regulator for approval. */
@ApplicationScoped
public class SubmitQuantities {
    private final AuctionGate gate;
    private final QuantitiesLoader quantitiesLoader;
    private final Determinations determinations;
    private final MarketClock clock;
    private final AuditTrail audit;

    SubmitQuantities(
            AuctionGate gate,
            QuantitiesLoader quantitiesLoader,
            Determinations determinations,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.quantitiesLoader = quantitiesLoader;
        this.determinations = determinations;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public void run(Actor actor, long auctionId, String revision) {
        Auction auction = gate.lock(actor, Action.SUBMIT_QUANTITIES, auctionId);
        ConstraintQuantities quantities = quantitiesLoader.of(auction);
        Conflict.unlessSame(
                revision,
                quantities.revision(),
                "The quantities changed while you had this page open, so nothing was submitted. Check them again");
        Refusal.ifAny(quantities.faults());
        if (!quantities.hasAreas()) {
            throw new Refusal("", "This auction has no areas, so there are no quantities to submit");
        }
        if (quantities.isSubmitted()) {
            throw new Refusal("", "These quantities have already been submitted");
        }
        int number = quantities.submitted() == null ? 1 : quantities.submitted().number() + 1;
        determinations.persist(new Determination(
                auctionId,
                number,
                clock.now(),
                actor.name(),
                quantities.basis(),
                Json.write(new ConstraintsOutput(auction.codeVersion(), quantities.byArea()).json())));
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
