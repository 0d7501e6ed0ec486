package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.working.Fault;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.MarketUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit in an auction, with its limits as they now stand and its last word, unsealed.
 *
 * @param coming as in {@link OfferRules.Rules}
 * @param receipt that of the latest version
 */
public record OfferingUnit(
        Application application,
        Answers answers,
        OfferLimits limits,
        OfferLimits coming,
        @Nullable OfferVersion latest,
        @Nullable Receipt receipt) {
    public MarketUnit unit() {
        return application.marketUnit();
    }

    /** The number of the latest version, or zero. */
    public int revision() {
        return latest == null ? 0 : latest.number();
    }

    public boolean hasCapacity() {
        return hasExisting() || hasNew();
    }

    public boolean hasExisting() {
        return !limits.netExisting().isZero();
    }

    public boolean hasNew() {
        return !limits.netNew().isZero();
    }

    public boolean hasBoth() {
        return hasExisting() && hasNew();
    }

    public boolean mayLastYears() {
        return hasNew() && limits.maximumCapacityDurationYears() > 1;
    }

    /** [A12] Its multi-year pairs are not barred above the clearing price. */
    public boolean isExempt() {
        return application.grants().exempt();
    }

    /** Empty if there is no offer, or it was withdrawn. */
    public List<CapacityPair> offered() {
        return receipt == null ? List.of() : receipt.offered();
    }

    /** The rules that the offer has come to break, through a reissued pack, a ruling or a changed decision. */
    public List<String> faults() {
        if (offered().isEmpty()) {
            return List.of();
        }
        return application.qualified().isEmpty()
                ? List.of("The unit is no longer qualified")
                : limits.faults(offered()).stream().map(Fault::message).toList();
    }

    /** The rules that a valid offer will break once a decision that is under way is final. */
    public List<String> comingFaults() {
        return hasValidOffer()
                ? coming.faults(offered()).stream().map(Fault::message).toList()
                : List.of();
    }

    /** [A10] An offer that is no longer valid is set aside whole. */
    public OfferSource source() {
        if (!offered().isEmpty() && faults().isEmpty()) {
            return OfferSource.OFFER;
        }
        return limits.defaultOffer().isPresent() ? OfferSource.DEFAULT : OfferSource.NONE;
    }

    public boolean hasValidOffer() {
        return source() == OfferSource.OFFER;
    }

    /** What would enter a run. */
    public List<CapacityPair> pairs() {
        return hasValidOffer() ? offered() : limits.defaultOffer().stream().toList();
    }
}
