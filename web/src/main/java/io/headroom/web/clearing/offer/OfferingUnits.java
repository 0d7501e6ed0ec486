package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads units with their decrypted offers. Other packages can decrypt a submitted offer only through this class, which
 * does so only for the company that made the offer, or for a run after gate closure.
 */
@ApplicationScoped
public class OfferingUnits {
    private final Applications applications;
    private final OfferVersions versions;
    private final Receipts receipts;
    private final OfferRules rules;
    private final AuctionGate gate;
    private final MarketClock clock;

    OfferingUnits(
            Applications applications,
            OfferVersions versions,
            Receipts receipts,
            OfferRules rules,
            AuctionGate gate,
            MarketClock clock) {
        this.applications = applications;
        this.versions = versions;
        this.receipts = receipts;
        this.rules = rules;
        this.gate = gate;
        this.clock = clock;
    }

    public List<OfferingUnit> own(Actor actor, Auction auction) {
        gate.before(actor, Action.READ_OWN_OFFERS, auction.id());
        return of(auction, applications.live(auction, actor.companies()));
    }

    /** Loads those of these applications that are the actor's own. */
    List<OfferingUnit> own(Actor actor, Auction auction, List<Long> applicationIds) {
        gate.before(actor, Action.READ_OWN_OFFERS, auction.id());
        return of(
                auction,
                applications.withIds(applicationIds).stream()
                        .filter(application -> application.auction().id() == auction.id()
                                && actor.actsFor(application.marketUnit().company()))
                        .toList());
    }

    /** Loads one unit. Answers "not found" unless the unit belongs to the actor and has either qualified or offered. */
    public OfferingUnit own(Actor actor, Application application) {
        actor.requireOwner(application.marketUnit().company());
        Auction auction =
                gate.before(actor, Action.READ_OWN_OFFERS, application.auction().id());
        return of(auction, List.of(application)).stream().findFirst().orElseThrow(NotFoundException::new);
    }

    /** Returns a receipt as the exact text whose SHA-256 is that version's digest. */
    public String receipt(Actor actor, Application application, int number) {
        actor.requireOwner(application.marketUnit().company());
        gate.before(actor, Action.READ_OWN_OFFERS, application.auction().id());
        return receipts.text(versions.version(application, number).orElseThrow(NotFoundException::new));
    }

    /** Returns the text of a receipt to the company that made the offer, even if it has since sold the unit. */
    public String receipt(Actor actor, Company maker, OfferVersion version) {
        actor.requireOwner(maker);
        if (!version.isBy(maker)) {
            throw new NotFoundException();
        }
        return receipts.text(version);
    }

    /** Loads every company's units for a run. The method takes the auction's lock, so it waits until every offer that
     * was accepted in time has been stored.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<OfferingUnit> forRun(Actor actor, long auctionId) {
        Auction auction = gate.lock(actor, Action.START_RUN, auctionId);
        return of(auction, applications.live(auction));
    }

    private List<OfferingUnit> of(Auction auction, List<Application> candidates) {
        boolean closed = auction.stage(clock.now()).hasReached(Stage.CLOSED);
        Map<Long, OfferVersion> latest = new HashMap<>(versions.latest(candidates));
        // The buyer of a unit never sees what the seller offered.
        candidates.forEach(application -> latest.computeIfPresent(
                application.id(),
                (id, version) -> version.isBy(application.marketUnit().company()) ? version : null));
        return rules
                .of(
                        auction,
                        candidates.stream()
                                .filter(application ->
                                        application.qualified().isPresent() || latest.containsKey(application.id()))
                                .toList())
                .stream()
                .map(unit -> {
                    OfferVersion version = latest.get(unit.application().id());
                    Receipt receipt = version == null ? null : receipts.open(version);
                    return new OfferingUnit(
                            unit.application(),
                            unit.answers(),
                            unit.limits(),
                            unit.coming(),
                            version,
                            receipt,
                            closed && receipt != null ? limitsAtGate(unit, receipt.offered()) : null);
                })
                .toList();
    }

    /** The limits at gate closure matter only to an offer that breaks the present ones. */
    private @Nullable OfferLimits limitsAtGate(OfferRules.Rules unit, List<CapacityPair> offered) {
        return offered.isEmpty() || unit.limits().faults(offered).isEmpty()
                ? null
                : rules.atGateClosure(unit.application()).orElse(null);
    }
}
