package io.headroom.web.clearing.run;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.quantity.Currency;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.clearing.offer.Fitting;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.clearing.offer.Receipt;
import io.headroom.web.platform.page.Listing;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit's details, limits and offer as they stood when a run started.
 *
 * @param existingCap the price cap on its Existing Capacity, in the unit's own currency
 * @param faults the reasons why its offer was fitted or set aside; empty if it was neither
 * @param receipt its latest receipt, even if that records a withdrawal or an offer that was set aside
 * @param fitted what entered the run in place of the receipt's pairs, if the offer was fitted
 * @param limits null in format 1
 * @param limitsAtGate given only if the offer breaks its present limits, and the unit was qualified at gate closure
 */
public record RunUnit(
        String code,
        String name,
        String company,
        String technology,
        String node,
        long applicationId,
        long decisionId,
        Currency currency,
        boolean clean,
        boolean exempt,
        BigDecimal firmOfferRequirementMw,
        BigDecimal netExistingMw,
        BigDecimal netNewMw,
        int maximumCapacityDurationYears,
        BigDecimal existingCap,
        OfferSource source,
        List<String> faults,
        @Nullable String receiptSha256,
        @Nullable Receipt receipt,
        @Nullable List<Receipt.Line> fitted,
        @Nullable RecordedLimits limits,
        @Nullable RecordedLimits limitsAtGate) {
    static RunUnit of(OfferingUnit offeringUnit) {
        MarketUnit unit = offeringUnit.unit();
        OfferLimits limits = offeringUnit.limits();
        return new RunUnit(
                unit.code(),
                unit.name(),
                unit.company().name(),
                offeringUnit.answers().technology(),
                offeringUnit.answers().nodes().get(0),
                offeringUnit.application().id(),
                requireNonNull(offeringUnit.application().approvedDecision()).id(),
                limits.currency(),
                offeringUnit.answers().isClean(),
                offeringUnit.isExempt(),
                limits.firmOfferRequirement().decimal(),
                limits.netExisting().decimal(),
                limits.netNew().decimal(),
                limits.maximumCapacityDurationYears(),
                limits.existingCap().value(),
                offeringUnit.source(),
                offeringUnit.faults(),
                offeringUnit.latest() == null ? null : offeringUnit.latest().digest(),
                offeringUnit.receipt(),
                offeringUnit.fitted().isEmpty()
                        ? null
                        : offeringUnit.fitted().stream().map(Receipt.Line::of).toList(),
                RecordedLimits.of(limits),
                offeringUnit.atGate() == null ? null : RecordedLimits.of(offeringUnit.atGate()));
    }

    public boolean hasCapacity() {
        return netExistingMw.signum() > 0 || netNewMw.signum() > 0;
    }

    /** Says whether a pair is Existing or New Capacity. Pairs are numbered from 1. */
    public CapacityPair.Capacity capacityOf(int pair) {
        if (fitted != null) {
            return fitted.get(pair - 1).capacity();
        }
        return source == OfferSource.OFFER
                ? requireNonNull(receipt).pairs().get(pair - 1).capacity()
                : CapacityPair.Capacity.EXISTING;
    }

    /** The pairs on its last receipt. There are none if it made no offer, or withdrew it. */
    public List<CapacityPair> offered() {
        return receipt == null ? List.of() : receipt.offered();
    }

    /** Whether it had an offer, none of which entered the run. */
    public boolean hasOfferSetAside() {
        return source != OfferSource.OFFER && !offered().isEmpty();
    }

    /** Says what the run did with its last receipt. */
    public String useOfReceipt() {
        if (offered().isEmpty()) {
            return "Taken as a withdrawal";
        }
        return hasOfferSetAside() ? "Set aside" : fitted == null ? "Entered whole" : "Fitted to new limits";
    }

    /** What the fitting changed. Call it only for a fitted offer. */
    public List<Listing.Difference> fitting() {
        return Fitting.changes(
                requireNonNull(limitsAtGate).value(currency),
                offered(),
                requireNonNull(limits).value(currency),
                requireNonNull(fitted).stream().map(Receipt.Line::value).toList());
    }
}
