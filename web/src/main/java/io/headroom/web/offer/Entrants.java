package io.headroom.web.offer;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.OfferLimits;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.application.Answers;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Figures;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.offer.OfferVersion;
import io.headroom.persistence.offer.OfferVersions;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.auction.AuctionGate;
import io.headroom.web.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The only way to an unsealed offer: for its own company, or for a run once the gate has closed. */
@ApplicationScoped
public class Entrants {
    private final Applications applications;
    private final OfferVersions versions;
    private final Receipts receipts;
    private final Snapshots snapshots;
    private final AuctionGate gate;

    Entrants(
            Applications applications,
            OfferVersions versions,
            Receipts receipts,
            Snapshots snapshots,
            AuctionGate gate) {
        this.applications = applications;
        this.versions = versions;
        this.receipts = receipts;
        this.snapshots = snapshots;
        this.gate = gate;
    }

    public List<Entrant> own(Actor actor, Auction auction) {
        gate.before(actor, Action.READ_OWN_OFFERS, auction.id());
        return of(applications.live(auction, actor.companies()));
    }

    /** Not found, unless the unit is the actor's and is qualified or has offered. */
    public Entrant own(Actor actor, Application application) {
        actor.requireOwner(application.marketUnit().company());
        gate.before(actor, Action.READ_OWN_OFFERS, application.auction().id());
        return of(List.of(application)).stream().findFirst().orElseThrow(NotFoundException::new);
    }

    /** It takes the auction's lock, and so waits for every offer that was accepted in time. */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<Entrant> forRun(Actor actor, long auctionId) {
        return of(applications.live(gate.lock(actor, Action.START_RUN, auctionId)));
    }

    private List<Entrant> of(List<Application> candidates) {
        Map<Long, OfferVersion> latest = versions.latest(candidates);
        return candidates.stream()
                .filter(application -> application.qualified().isPresent() || latest.containsKey(application.id()))
                .map(application -> entrant(application, latest.get(application.id())))
                .toList();
    }

    private Entrant entrant(Application application, @Nullable OfferVersion latest) {
        Optional<Assessment> qualified = application.qualified();
        Answers answers = qualified
                .orElseGet(() -> requireNonNull(application.submission()).assessment())
                .answers();
        Function<Function<Figures, Megawatts>, Megawatts> figure =
                of -> qualified.map(Assessment::figures).map(of).orElse(Megawatts.ZERO);
        OfferLimits limits = new OfferLimits(
                answers.subjects().get(0).currency(),
                answers.subjects().stream().allMatch(subject -> subject.kind() == UnitKind.DEMAND_SIDE),
                figure.apply(Figures::firmOfferRequirement),
                figure.apply(Figures::netExisting),
                figure.apply(Figures::netNew),
                answers.durationYears(),
                requireNonNull(snapshots
                        .of(application.auction().finalPack())
                        .snapshot()
                        .parameters()
                        .terms()));
        return new Entrant(application, answers, limits, latest, latest == null ? null : receipts.open(latest));
    }
}
