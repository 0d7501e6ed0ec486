package io.headroom.web.clearing.offer;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.working.Fault;
import io.headroom.persistence.clearing.offer.OfferVersion;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.page.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit in an auction, with the current limits on its offer and its latest offer or withdrawal, decrypted.
 *
 * @param coming the limits that a reissued pack or a provisional decision would give, as in {@link OfferRules.Rules}
 * @param receipt the receipt for the latest version of the offer
 * @param atGate the limits at gate closure, if the gate has closed, the unit was then qualified, and its offer does not fit its present limits
 */
public record OfferingUnit(
        Application application,
        Answers answers,
        OfferLimits limits,
        OfferLimits coming,
        @Nullable OfferVersion latest,
        @Nullable Receipt receipt,
        @Nullable OfferLimits atGate) {
    public MarketUnit unit() {
        return application.marketUnit();
    }

    /** The number of the offer's latest version, or zero if the unit has never offered. */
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
        return newMayLastYears() || (hasExisting() && limits.existingYears() > 1);
    }

    /** Whether a pair of New Capacity must state its duration. An existing pair with none lasts one year. */
    public boolean newMayLastYears() {
        return hasNew() && limits.maximumCapacityDurationYears() > 1;
    }

    /** [A12] Whether the unit is exempt from the rule that bars multi-year pairs above the clearing price. */
    public boolean isExempt() {
        return application.grants().exempt();
    }

    /** The pairs of the current offer. The list is empty if there is no offer or the offer was withdrawn. */
    public List<CapacityPair> offered() {
        return receipt == null ? List.of() : receipt.offered();
    }

    /** The rules that the submitted offer now breaks because of a reissued pack, a ruling or a changed decision. */
    public List<String> faults() {
        if (offered().isEmpty()) {
            return List.of();
        }
        return application.qualified().isEmpty()
                ? List.of("The unit is no longer qualified")
                : limits.faults(offered()).stream().map(Fault::message).toList();
    }

    /** The rules that a currently valid offer will break once a pending decision becomes final. */
    public List<String> comingFaults() {
        return hasValidOffer()
                ? coming.faults(offered()).stream().map(Fault::message).toList()
                : List.of();
    }

    /** [A10] The offer as fitted to limits that changed after gate closure. It is empty if there was no need, or nothing is left. */
    public List<CapacityPair> fitted() {
        return atGate != null
                        && atGate.faults(offered()).isEmpty()
                        && application.qualified().isPresent()
                ? limits.fit(offered())
                : List.of();
    }

    /** What the fitting changed. Call it only for a fitted offer. */
    public List<Listing.Difference> fitting() {
        return Fitting.changes(requireNonNull(atGate), offered(), limits, fitted());
    }

    /** [A10] Says which offer would enter a run. An offer that was no longer valid at gate closure is set aside. */
    public OfferSource source() {
        if (hasValidOffer() || !fitted().isEmpty()) {
            return OfferSource.OFFER;
        }
        return limits.defaultOffer().isPresent() ? OfferSource.DEFAULT : OfferSource.NONE;
    }

    public boolean hasValidOffer() {
        return !offered().isEmpty() && faults().isEmpty();
    }

    /** The pairs that would enter a run: the unit's own, whole or fitted, or else the default offer, if any. */
    public List<CapacityPair> pairs() {
        if (hasValidOffer()) {
            return offered();
        }
        return fitted().isEmpty() ? limits.defaultOffer().stream().toList() : fitted();
    }
}
