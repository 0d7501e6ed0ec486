package io.headroom.core.auction;

import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import java.math.BigDecimal;
import java.util.List;

/**
 * The Capacity Requirement, price caps, exchange rate and clearance ratio that the Regulatory Authorities set for an
 * auction. Prices are in euro per de-rated MW per year.
 *
 * @param offerPriceClearanceRatio a pair priced below this fraction of the clearing price must clear (F.8.4.4(c))
 */
public record AuctionTerms(
        Megawatts capacityRequirement,
        BigDecimal auctionPriceCap,
        BigDecimal existingCapacityPriceCap,
        BigDecimal gbpPerEur,
        BigDecimal offerPriceClearanceRatio) {

    private static final long MOST_GBP_PER_EUR = 10;

    public List<Fault> faults() {
        Faults faults = new Faults();
        faults.upTo(
                "capacityRequirementMw",
                "The Capacity Requirement",
                capacityRequirement.decimal(),
                Limits.MARKET_MW,
                " MW");
        boolean capKnown =
                faults.upTo("auctionPriceCap", "The Auction Price Cap", auctionPriceCap, Limits.PRICE, " euro");
        if (faults.upTo(
                        "existingCapacityPriceCap",
                        "The Existing Capacity Price Cap",
                        existingCapacityPriceCap,
                        Limits.PRICE,
                        " euro")
                && capKnown
                && existingCapacityPriceCap.compareTo(auctionPriceCap) > 0) {
            faults.add(
                    "existingCapacityPriceCap",
                    "The Existing Capacity Price Cap cannot be above the Auction Price Cap");
        }
        checkExchangeRate(faults, gbpPerEur);
        faults.upTo("offerPriceClearanceRatio", "The Offer Price Clearance Ratio", offerPriceClearanceRatio, 1, "");
        return faults.list();
    }

    /** Adds a fault if the exchange rate is out of range. Returns true if the rate can be used. */
    static boolean checkExchangeRate(Faults faults, BigDecimal gbpPerEur) {
        if (gbpPerEur.signum() == 0) {
            faults.add("gbpPerEur", "The exchange rate must be more than zero");
            return false;
        }
        return faults.upTo("gbpPerEur", "The exchange rate", gbpPerEur, MOST_GBP_PER_EUR, " pounds to the euro");
    }
}
