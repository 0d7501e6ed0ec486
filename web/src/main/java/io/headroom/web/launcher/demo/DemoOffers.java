package io.headroom.web.launcher.demo;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.working.Worked;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.clearing.offer.OfferingUnits;
import io.headroom.web.clearing.offer.SubmitOffer;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Submits the participants' offers in a demo auction. The prices are made up, and are the same on every load. */
@ApplicationScoped
class DemoOffers {
    private final DemoCast cast;
    private final Auctions auctions;
    private final MarketUnits units;
    private final Applications applications;
    private final OfferingUnits offeringUnits;
    private final SubmitOffer submit;

    DemoOffers(
            DemoCast cast,
            Auctions auctions,
            MarketUnits units,
            Applications applications,
            OfferingUnits offeringUnits,
            SubmitOffer submit) {
        this.cast = cast;
        this.auctions = auctions;
        this.units = units;
        this.applications = applications;
        this.offeringUnits = offeringUnits;
        this.submit = submit;
    }

    /** Submits an offer for one unit, if the unit has qualified and has capacity to offer. */
    void offer(long auctionId, long unitId) {
        Application application = applications
                .of(auctions.findById(auctionId), units.findById(unitId))
                .orElseThrow();
        if (application.qualified().isPresent()) {
            Actor owner = cast.ownerOf(application.marketUnit());
            OfferingUnit offeringUnit = offeringUnits.own(owner, application);
            if (offeringUnit.hasCapacity()) {
                submit.run(owner, application.id(), "0", pairs(offeringUnit));
            }
        }
    }

    private static List<CapacityPair> pairs(OfferingUnit offeringUnit) {
        SplittableRandom random =
                new SplittableRandom(offeringUnit.unit().code().hashCode()
                        + offeringUnit.application().auction().id());
        OfferLimits limits = offeringUnit.limits();
        String technology = offeringUnit.answers().technology();
        boolean thermal = technology.equals(DemoParameters.GAS) || technology.equals(DemoParameters.STEAM);
        boolean demand = technology.equals(DemoParameters.DEMAND);
        List<CapacityPair> pairs = new ArrayList<>();
        if (offeringUnit.hasExisting()) {
            // As in the real auctions, many units offer exactly at their price cap.
            int share = demand
                    ? random.nextInt(150, 450)
                    : thermal ? Math.min(1000, random.nextInt(450, 1400)) : random.nextInt(0, 600);
            pairs.add(new CapacityPair(
                    CapacityPair.Capacity.EXISTING,
                    new Offer.Pair(of(limits.existingCap(), share), limits.netExisting(), !thermal, 1)));
        }
        if (offeringUnit.hasNew()) {
            int years = demand || random.nextInt(4) == 0 ? 1 : limits.maximumCapacityDurationYears();
            pairs.add(new CapacityPair(
                    CapacityPair.Capacity.NEW,
                    new Offer.Pair(
                            of(limits.newCap(), random.nextInt(thermal ? 560 : 460, thermal ? 980 : 820)),
                            limits.netNew(),
                            !thermal,
                            years)));
        }
        return pairs;
    }

    private static BigDecimal of(Worked<BigDecimal> cap, int thousandths) {
        return cap.value().multiply(BigDecimal.valueOf(thousandths, 3)).setScale(0, RoundingMode.DOWN);
    }
}
