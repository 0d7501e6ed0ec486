package io.headroom.core.auction;

import io.headroom.core.code.CodeVersion;
import io.headroom.core.working.Fault;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides an auction's outcome: the Demand Curve, the constraints, the offers and a few settings
 * (F.8.2.1). The order of the lists does not matter.
 *
 * @param gbpPerEur needed only if an offer is in sterling
 * @param waitsBehindExempt whether an exempt pair also waits for one-year pairs that are behind an exempt pair [A14]. It
 *     is true only to repeat a run whose bundle has format 1
 */
public record AuctionInput(
        CodeVersion version,
        DemandCurve demandCurve,
        BigDecimal offerPriceClearanceRatio,
        String lotSeed,
        @Nullable BigDecimal gbpPerEur,
        List<NetConstraint> constraints,
        List<Offer> offers,
        boolean waitsBehindExempt) {
    public AuctionInput {
        // Versions of the Code before CMC_08_22 have no maxima, so any that were given are dropped.
        constraints = constraints.stream()
                .map(area -> version.hasMaximumQuantities()
                        ? area
                        : new NetConstraint(area.name(), area.within(), area.netRequired(), null))
                .toList();
        offers = List.copyOf(offers);
    }

    public AuctionInput(
            CodeVersion version,
            DemandCurve demandCurve,
            BigDecimal offerPriceClearanceRatio,
            String lotSeed,
            @Nullable BigDecimal gbpPerEur,
            List<NetConstraint> constraints,
            List<Offer> offers) {
        this(version, demandCurve, offerPriceClearanceRatio, lotSeed, gbpPerEur, constraints, offers, false);
    }

    /** Returns this input under the reading of A14 that bundles of format 1 were run with. */
    public AuctionInput waitingBehindExempt() {
        return new AuctionInput(
                version, demandCurve, offerPriceClearanceRatio, lotSeed, gbpPerEur, constraints, offers, true);
    }

    /** Returns every fault in the input. Fault paths use the field names of the {@code calc} command. */
    public List<Fault> faults() {
        return InputCheck.faults(this);
    }

    /** [A10] A sterling price becomes euro at the auction's rate, rounded to the cent. */
    public BigDecimal inEuro(Offer offer, Offer.Pair pair) {
        return new Exchange(offer.currency(), gbpPerEur).toEuro(pair.price());
    }
}
