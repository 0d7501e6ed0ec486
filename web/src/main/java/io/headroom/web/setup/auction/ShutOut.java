package io.headroom.web.setup.auction;

import io.headroom.persistence.clearing.offer.OfferVersions;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;

/**
 * The units that have not yet acted, and so could be shut out if a deadline is brought forward. Staff never see drafts,
 * so a unit with only a draft application counts as not having applied.
 */
@ApplicationScoped
public class ShutOut {
    /** The units that one deadline could shut out, and what they have yet to do. */
    public record Group(String heading, List<MarketUnit> units) {
        public long companies() {
            return units.stream().map(unit -> unit.company().id()).distinct().count();
        }
    }

    private final MarketUnits units;
    private final OptOuts optOuts;
    private final Applications applications;
    private final OfferVersions offers;

    ShutOut(MarketUnits units, OptOuts optOuts, Applications applications, OfferVersions offers) {
        this.units = units;
        this.optOuts = optOuts;
        this.applications = applications;
        this.offers = offers;
    }

    List<Group> by(List<Milestone> deadlines, Auction auction) {
        return deadlines.stream()
                .map(deadline -> switch (deadline) {
                    case GATE_CLOSURE -> new Group("No offer yet", withoutOffer(auction));
                    case EXCEPTIONS_CLOSE ->
                        new Group(
                                "May still ask for an exception",
                                applications.live(auction).stream()
                                        .map(Application::marketUnit)
                                        .toList());
                    default -> new Group("Not yet applied or opted out", silent(auction));
                })
                .distinct()
                .toList();
    }

    /** Returns the qualified units that have capacity to offer, and no offer. No offer is opened. */
    public List<MarketUnit> withoutOffer(Auction auction) {
        Set<Long> offered = offers.currentOfferTimes(auction).keySet();
        return applications.live(auction).stream()
                .filter(application -> application.hasCapacityToOffer() && !offered.contains(application.id()))
                .map(Application::marketUnit)
                .toList();
    }

    private List<MarketUnit> silent(Auction auction) {
        Set<Long> out = optOuts.in(auction).keySet();
        return units.absentFrom(auction.id()).stream()
                .filter(unit -> !out.contains(unit.id()))
                .toList();
    }
}
