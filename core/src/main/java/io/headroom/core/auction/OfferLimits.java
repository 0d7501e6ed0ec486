package io.headroom.core.auction;

import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Decimals;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The limits on what one qualified unit may offer: its price caps, quantities and durations [A10]. It checks an offer
 * against them, and gives the default offer. Prices are in the unit's own currency.
 *
 * @param ownCap the unit's own price cap for Existing Capacity, in euro, if the Regulatory Authorities have granted one
 * @param existingYears the longest that a pair of Existing Capacity may last: one year, unless they have granted more
 */
public record OfferLimits(
        Currency currency,
        boolean demandSide,
        Megawatts firmOfferRequirement,
        Megawatts netExisting,
        Megawatts netNew,
        int maximumCapacityDurationYears,
        LaterYears laterYears,
        AuctionTerms terms,
        @Nullable BigDecimal ownCap,
        int existingYears) {
    public static final int MOST_PAIRS = 5;

    /** Creates the limits for a unit whose Existing Capacity can be offered for one year only. */
    public OfferLimits(
            Currency currency,
            boolean demandSide,
            Megawatts firmOfferRequirement,
            Megawatts netExisting,
            Megawatts netNew,
            int maximumCapacityDurationYears,
            LaterYears laterYears,
            AuctionTerms terms,
            @Nullable BigDecimal ownCap) {
        this(
                currency,
                demandSide,
                firmOfferRequirement,
                netExisting,
                netNew,
                maximumCapacityDurationYears,
                laterYears,
                terms,
                ownCap,
                1);
    }

    /** Creates the limits for a unit with no price cap of its own. */
    public OfferLimits(
            Currency currency,
            boolean demandSide,
            Megawatts firmOfferRequirement,
            Megawatts netExisting,
            Megawatts netNew,
            int maximumCapacityDurationYears,
            LaterYears laterYears,
            AuctionTerms terms) {
        this(
                currency,
                demandSide,
                firmOfferRequirement,
                netExisting,
                netNew,
                maximumCapacityDurationYears,
                laterYears,
                terms,
                null);
    }

    public Worked<BigDecimal> existingCap() {
        // The general caps can be amended after a unit is granted its own cap. The unit's cap then never falls below
        // the Existing Capacity Price Cap, and never exceeds the Auction Price Cap.
        if (!demandSide && ownCap != null && ownCap.compareTo(terms.existingCapacityPriceCap()) > 0) {
            return cap(
                    "Highest price for Existing Capacity",
                    ownCap.compareTo(terms.auctionPriceCap()) > 0
                            ? "The unit's own cap, held to the Auction Price Cap"
                            : "The unit's own cap, granted by the Regulatory Authorities",
                    ownCap.min(terms.auctionPriceCap()));
        }
        return demandSide
                ? cap(
                        "Highest price for Existing Capacity",
                        "A Demand Side Unit may offer up to the Auction Price Cap",
                        terms.auctionPriceCap())
                : cap(
                        "Highest price for Existing Capacity",
                        "The Existing Capacity Price Cap",
                        terms.existingCapacityPriceCap());
    }

    public Worked<BigDecimal> newCap() {
        return cap("Highest price for New Capacity", "The Auction Price Cap", terms.auctionPriceCap());
    }

    public BigDecimal inEuro(BigDecimal price) {
        return exchange().toEuro(price);
    }

    /**
     * Returns the pair that is offered for a unit that makes no offer. It is empty if the unit has no Firm Offer
     * Requirement.
     */
    public Optional<CapacityPair> defaultOffer() {
        return firmOfferRequirement.isZero()
                ? Optional.empty()
                : Optional.of(new CapacityPair(
                        CapacityPair.Capacity.EXISTING,
                        new Offer.Pair(existingCap().value(), firmOfferRequirement, true, 1)));
    }

    /** Returns a fault for every rule that an offer breaks. Fault paths start at {@code pairs}. */
    public List<Fault> faults(List<CapacityPair> pairs) {
        Faults faults = new Faults();
        List<Offer.Pair> plain = pairs.stream().map(CapacityPair::pair).toList();
        InputCheck.pairs(faults, "pairs", plain, exchange());
        boolean afterNew = false;
        for (int i = 0; i < pairs.size(); i++) {
            String at = "pairs[" + i + "].";
            if (pairs.get(i).capacity() == CapacityPair.Capacity.NEW) {
                checkNew(faults, at, pairs.get(i).pair());
                afterNew = true;
            } else {
                checkExisting(faults, at, pairs.get(i).pair(), afterNew);
            }
        }
        Megawatts existing = CapacityPair.reaching(0, CapacityPair.Capacity.EXISTING, pairs);
        Megawatts added = CapacityPair.reaching(0, CapacityPair.Capacity.NEW, pairs);
        if (firmOfferRequirement.isAbove(existing)) {
            faults.add(
                    "pairs",
                    "The existing pairs come to " + existing + " MW, less than the Firm Offer Requirement of "
                            + firmOfferRequirement + " MW");
        }
        if (existing.isAbove(netExisting)) {
            faults.add(
                    "pairs",
                    "The existing pairs come to " + existing + " MW, more than the net Existing Capacity of "
                            + netExisting + " MW");
        }
        if (added.isAbove(netNew)) {
            faults.add(
                    "pairs",
                    "The new pairs come to " + added + " MW, more than the net New Capacity of " + netNew + " MW");
        }
        faults.addAll("", laterYears.faultsOf(pairs));
        return faults.list();
    }

    /**
     * [A10] Fits an offer that was valid under other limits to these limits. A valid offer comes back unchanged. The
     * result is empty if nothing of the offer is left.
     */
    public List<CapacityPair> fit(List<CapacityPair> pairs) {
        return new OfferFit(this).of(pairs);
    }

    private void checkExisting(Faults faults, String at, Offer.Pair pair, boolean afterNew) {
        if (afterNew) {
            faults.add(at + "capacity", "Existing pairs must come before new ones");
        }
        checkPrice(faults, at, pair, "Existing", existingCap());
        if (pair.years() > existingYears) {
            faults.add(
                    at + "years",
                    existingYears == 1
                            ? "An existing pair lasts one year"
                            : "An existing pair cannot last longer than the " + existingYears
                                    + " years that were granted");
        }
    }

    private void checkNew(Faults faults, String at, Offer.Pair pair) {
        checkPrice(faults, at, pair, "New", newCap());
        if (pair.years() > maximumCapacityDurationYears) {
            faults.add(
                    at + "years",
                    "A new pair cannot last longer than the unit's Maximum Capacity Duration of "
                            + maximumCapacityDurationYears + (maximumCapacityDurationYears == 1 ? " year" : " years"));
        }
    }

    private void checkPrice(Faults faults, String at, Offer.Pair pair, String capacity, Worked<BigDecimal> cap) {
        if (pair.price().compareTo(cap.value()) > 0) {
            faults.add(
                    at + "price",
                    currency.show(pair.price()) + " is above this unit's cap for " + capacity + " Capacity, which is "
                            + cap.step().result());
        }
    }

    private Worked<BigDecimal> cap(String name, String source, BigDecimal euro) {
        BigDecimal own = exchange().highestWithin(euro);
        return Working.of(name)
                .assuming(Assumption.A10)
                .because(
                        "%s: %s.%s",
                        source,
                        Currency.EUR.show(euro),
                        currency == Currency.EUR
                                ? ""
                                : " This is the highest sterling price that stays within it, at £"
                                        + Decimals.show(terms.gbpPerEur()) + " to the euro.")
                .gives(own, currency.show(own));
    }

    private Exchange exchange() {
        return new Exchange(currency, terms.gbpPerEur());
    }
}
