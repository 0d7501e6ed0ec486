package io.headroom.web.clearing.offer;

import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Map;

/** The only way to an unsealed offer: for its own company, or for a run once the gate has closed. */
@ApplicationScoped
public class OfferingUnits {
    private final Applications applications;
    private final OfferVersions versions;
    private final Receipts receipts;
    private final OfferRules rules;
    private final AuctionGate gate;

    OfferingUnits(
            Applications applications, OfferVersions versions, Receipts receipts, OfferRules rules, AuctionGate gate) {
        this.applications = applications;
        this.versions = versions;
        this.receipts = receipts;
        this.rules = rules;
        this.gate = gate;
    }

    public List<OfferingUnit> own(Actor actor, Auction auction) {
        gate.before(actor, Action.READ_OWN_OFFERS, auction.id());
        return of(auction, applications.live(auction, actor.companies()));
    }

    /** Not found, unless the unit is the actor's and is qualified or has offered. */
    public OfferingUnit own(Actor actor, Application application) {
        actor.requireOwner(application.marketUnit().company());
        Auction auction =
                gate.before(actor, Action.READ_OWN_OFFERS, application.auction().id());
        return of(auction, List.of(application)).stream().findFirst().orElseThrow(NotFoundException::new);
    }

    /** The very text whose SHA-256 is the version's digest. */
    public String receipt(Actor actor, Application application, int number) {
        actor.requireOwner(application.marketUnit().company());
        gate.before(actor, Action.READ_OWN_OFFERS, application.auction().id());
        return receipts.text(versions.version(application, number).orElseThrow(NotFoundException::new));
    }

    /** It takes the auction's lock, and so waits for every offer that was accepted in time. */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<OfferingUnit> forRun(Actor actor, long auctionId) {
        Auction auction = gate.lock(actor, Action.START_RUN, auctionId);
        return of(auction, applications.live(auction));
    }

    private List<OfferingUnit> of(Auction auction, List<Application> candidates) {
        Map<Long, OfferVersion> latest = versions.latest(candidates);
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
                    return new OfferingUnit(
                            unit.application(),
                            unit.answers(),
                            unit.limits(),
                            unit.coming(),
                            version,
                            version == null ? null : receipts.open(version));
                })
                .toList();
    }
}
